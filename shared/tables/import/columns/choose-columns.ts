import { listNames } from '../../../words/names';
import { COLUMNS, type Column } from '../../../project/project';
import { COLUMN_TITLES } from '../../cells/column-titles';
import { splitDate } from '../../cells/date-text';
import { quoted } from '../../cells/read-cell';
import { stateTicked } from '../../cells/read-state';
import { filledTexts, findCandidates, isUnique, type Candidate } from './column-candidates';
import type { HeadedTable } from '../layout/find-header';
import type { ImportReport } from '../import-report';
import { liesBetweenJobs } from './column-contents';
import { beforeBracket, headerKey } from './header-meaning';
import type { ImportAnswers } from '../import-result';
import { ownRouteColumns, withRouteColumns } from './route-columns';
import type { Role } from './vocabulary';

/** The index of the table's column that feeds each role. */
export type ColumnChoice = Partial<Record<Role, number>>;

/** The header that a user means, who may leave out its unit and spell it otherwise. */
export function indexOfHeader(headers: readonly string[], wanted: string): number | undefined {
  const isBare = (header: string): boolean => headerKey(beforeBracket(header)) === headerKey(wanted);
  return [
    headers.indexOf(wanted),
    headers.findIndex((header) => headerKey(header) === headerKey(wanted)),
    headers.findIndex(isBare),
  ].find((found) => found >= 0);
}

function answeredColumns({ headers }: HeadedTable, answers: ImportAnswers, report: ImportReport): ColumnChoice {
  const choice: ColumnChoice = {};
  for (const column of COLUMNS) {
    const wanted = answers.columns?.[column];
    if (!wanted) continue;
    const index = indexOfHeader(headers, wanted);
    if (index !== undefined) choice[column] = index;
    else {
      report.problem(
        `There is no column ${quoted(wanted)} to read as ${column}. The table has ${listNames(headers.map(quoted), 40)}.`,
      );
    }
  }
  return choice;
}

function askWhich(column: Column, rivals: readonly Candidate[], { headers }: HeadedTable, report: ImportReport): void {
  const names = rivals.map(({ index }) => headers[index]);
  const remedy = report.remedy(`Choose one with --column "${column}=${names[0]}".`, 'Which is it?');
  report.ask({
    message: `The columns ${listNames(names.map(quoted))} could each be "${report.remedy(column, COLUMN_TITLES[column])}". ${remedy}`,
    column,
    choices: names.map((name) => ({ label: name, answer: { columns: { [column]: name } } })),
  });
}

function pickBest(
  role: Role,
  candidates: readonly Candidate[],
  table: HeadedTable,
  report: ImportReport,
): number | undefined {
  const filled = candidates.filter(({ texts, rank }) => texts.length > 0 || rank < 0);
  const ranked = [...(filled.length > 0 ? filled : candidates)].sort((a, b) => a.rank - b.rank);
  if (ranked.length === 0) return undefined;
  const isCopy = ({ index }: Candidate): boolean =>
    table.headers[index].startsWith(`${table.headers[ranked[0].index]} (`) && /\(\d+\)$/.test(table.headers[index]);
  const rivals = ranked.filter((one) => one.rank === ranked[0].rank || isCopy(one));
  if (role === 'job') return (rivals.find(isUnique) ?? rivals[0]).index;
  // Of "Closed" and "Complete", the one with more ticks includes the other.
  const ticks = ({ texts }: Candidate): number => texts.filter((text) => stateTicked(text) === 'done').length;
  if (rivals[0].nuance === 'tick-or-count') return rivals.sort((a, b) => ticks(b) - ticks(a))[0].index;
  const differ = rivals.some(({ texts }) => texts.join('\n') !== rivals[0].texts.join('\n'));
  // Two names for one work centre or operation give the same plan.
  // Epicor has a date for every job, and another for those that a customer has ordered.
  const [fullest, next] = [...rivals].sort((a, b) => b.texts.length - a.texts.length);
  if (role === 'due' && differ && fullest.texts.length > next.texts.length) {
    report.notice(
      `The due date is ${quoted(table.headers[fullest.index])}, since ${quoted(table.headers[next.index])} has more empty cells.`,
    );
    return fullest.index;
  }
  if (differ && !/^(?:operation|machine|tool|lag)$/.test(role)) askWhich(role, rivals, table, report);
  return rivals[0].index;
}

/** Gives each role the column that the user named, else the one with the best header. */
export function chooseColumns(table: HeadedTable, answers: ImportAnswers, report: ImportReport): ColumnChoice {
  const own = Object.entries(ownRouteColumns(table)).filter(([column]) => !(column in (answers.columns ?? {})));
  const choice: ColumnChoice = { ...Object.fromEntries(own), ...answeredColumns(table, answers, report) };
  const candidates = findCandidates(table);
  const settle = (role: Role, suits: (candidate: Candidate) => boolean = (one) => one.role === role): void => {
    if (answers.columns?.[role] !== undefined) return;
    const isFree = (index: number): boolean =>
      !Object.values(choice).includes(index) ||
      (role === 'job' && index === choice.order) ||
      (role === 'machine' && index === choice.operation);
    const free = candidates.filter((one) => suits(one) && isFree(one.index));
    const index = choice[role] ?? pickBest(role, free, table, report);
    if (index !== undefined) choice[role] = index;
  };

  const hasOtherDue = 'due' in choice || candidates.some(({ nuance }) => nuance === 'promised');
  settle('deadline', (one) => one.role === 'deadline' || (hasOtherDue && one.nuance === 'deadline-or-due'));
  settle('due');
  settle('time_per_piece', (one) => one.role === 'time_per_piece' && !one.isFurther);
  const hasPieceTime = 'time_per_piece' in choice || answers.defaults?.time_per_piece !== undefined;
  settle(
    'duration',
    (one) => one.role === 'duration' && !(hasPieceTime && (one.nuance === 'last-resort' || one.isFurther)),
  );
  const needsPieceTime = !('duration' in choice) && answers.defaults?.time_per_piece === undefined;
  if (needsPieceTime) settle('time_per_piece');
  const isDated = choice.due !== undefined && filledTexts(table, choice.due).some((text) => splitDate(text)?.year);
  const isRemainder = (role: Role): boolean =>
    candidates.some((one) => one.index === choice[role] && one.nuance === 'remaining');
  for (const role of COLUMNS) {
    // What is done must not be taken off a remainder again.
    if (
      /^(?:duration|time_per_piece|lag)$/.test(role) ||
      (role === 'quantity_done' && (isRemainder('quantity') || isRemainder('duration')))
    )
      continue;
    settle(role, (one) => one.role === role && !(isDated && one.nuance === 'plain-only'));
  }
  for (const { role, nuance, index } of 'quantity_done' in choice ? [] : candidates) {
    const whole = choice[role];
    if (nuance !== 'remaining' || whole === undefined || whole === index) continue;
    const remedy = report.remedy(`For just that, give --column "${role}=${table.headers[index]}".`);
    report.notice(
      `The whole of ${quoted(table.headers[whole])} is planned, not ${quoted(table.headers[index])}. ${remedy}`,
    );
  }
  Object.assign(choice, withRouteColumns(table, choice, candidates, answers));
  settle('lag', (one) => one.role === 'lag' && liesBetweenJobs(one, table, choice));
  return choice;
}
