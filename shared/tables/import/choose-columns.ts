import { COLUMNS, type Column } from '../../project/project';
import { textOf } from '../cells/cell';
import { COLUMN_TITLES } from '../cells/column-titles';
import { splitDate } from '../cells/date-text';
import { isMomentColumn, isSpanColumn } from '../cells/notation';
import { quoted } from '../cells/read-cell';
import { stateNamed } from '../cells/read-state';
import { cellAt } from '../files/sheet';
import type { HeadedTable } from './find-header';
import { listOf, type Findings } from './findings';
import { headerKey, headerMeaning, type HeaderMeaning } from './header-meaning';
import type { ImportAnswers } from './import-result';
import type { Role } from './vocabulary';

/** The index of the table's column that feeds each role. */
export type ColumnChoice = Partial<Record<Role, number>>;

interface Candidate extends HeaderMeaning {
  readonly index: number;
  readonly texts: readonly string[];
}

/** What an export adds to each job when it has a plan. They are results, so they are not read back. */
export const PLAN_HEADERS = ['start', 'end', 'planned_duration', 'changeover', 'lateness', 'cost'] as const;

export function planColumnsOf({ headers }: HeadedTable): number[] {
  const indices = PLAN_HEADERS.map((name) => headers.indexOf(name));
  return indices.includes(-1) ? [] : indices;
}

export const filledTexts = ({ rows }: HeadedTable, index: number): string[] =>
  rows.map((row) => textOf(cellAt(row, index))).filter(Boolean);

/** A header may be a namesake: "State" can be Ohio, and "Delivery" can be "by lorry". */
function fitsItsCells({ role, rank, texts }: Candidate, header: string): boolean {
  if (rank < 0 || texts.length === 0 || role === 'operation') return true;
  if (role === 'state') return texts.some(stateNamed);
  const isFigures = isSpanColumn(role) || isMomentColumn(role) || /quantity|cost|fee/.test(role);
  return !isFigures || headerKey(header).includes(headerKey(role)) || texts.some((text) => /[\d０-９#]/.test(text));
}

function answeredColumns({ headers }: HeadedTable, answers: ImportAnswers, findings: Findings): ColumnChoice {
  const choice: ColumnChoice = {};
  for (const column of COLUMNS) {
    const wanted = answers.columns?.[column];
    if (!wanted) continue;
    const isBare = (header: string): boolean => headerKey(header.replace(/[([].*/, '')) === headerKey(wanted);
    const index = [
      headers.indexOf(wanted),
      headers.findIndex((header) => headerKey(header) === headerKey(wanted)),
      headers.findIndex(isBare),
    ].find((found) => found >= 0);
    if (index !== undefined) choice[column] = index;
    else {
      findings.problem(
        `There is no column ${quoted(wanted)} to read as ${column}. The table has ${listOf(headers.map(quoted), 40)}.`,
      );
    }
  }
  return choice;
}

function askWhich(column: Column, rivals: readonly Candidate[], { headers }: HeadedTable, findings: Findings): void {
  const names = rivals.map(({ index }) => headers[index]);
  const remedy = findings.remedy(`Choose one with --column "${column}=${names[0]}".`, 'Which is it?');
  findings.ask({
    message: `The columns ${listOf(names.map(quoted))} could each be "${findings.remedy(column, COLUMN_TITLES[column])}". ${remedy}`,
    column,
    choices: names.map((name) => ({ label: name, answer: { columns: { [column]: name } } })),
  });
}

function pickBest(
  role: Role,
  candidates: readonly Candidate[],
  table: HeadedTable,
  findings: Findings,
): number | undefined {
  const filled = candidates.filter(({ texts, rank }) => texts.length > 0 || rank < 0);
  const ranked = [...(filled.length > 0 ? filled : candidates)].sort((a, b) => a.rank - b.rank);
  if (ranked.length === 0) return undefined;
  const isCopy = ({ index }: Candidate): boolean =>
    table.headers[index].startsWith(`${table.headers[ranked[0].index]} (`) && /\(\d+\)$/.test(table.headers[index]);
  const rivals = ranked.filter((one) => one.rank === ranked[0].rank || isCopy(one));
  if (role === 'job') return (rivals.find(({ texts }) => new Set(texts).size === texts.length) ?? rivals[0]).index;
  const differ = rivals.some(({ texts }) => texts.join('\n') !== rivals[0].texts.join('\n'));
  // Two names for one work centre or operation give the same plan.
  if (differ && role !== 'operation' && role !== 'machine') askWhich(role, rivals, table, findings);
  return rivals[0].index;
}

/** Gives each role the column that the user named, else the one with the best header. */
export function chooseColumns(table: HeadedTable, answers: ImportAnswers, findings: Findings): ColumnChoice {
  const choice = answeredColumns(table, answers, findings);
  const results = planColumnsOf(table);
  const candidates = table.headers.flatMap((header, index): Candidate[] => {
    const meaning = results.includes(index) ? undefined : headerMeaning(header);
    const candidate = meaning && { ...meaning, index, texts: filledTexts(table, index) };
    return candidate && fitsItsCells(candidate, header) ? [candidate] : [];
  });
  const settle = (role: Role, suits: (candidate: Candidate) => boolean = (one) => one.role === role): void => {
    if (role !== 'operation' && answers.columns?.[role] !== undefined) return;
    const free = candidates.filter((one) => suits(one) && !Object.values(choice).includes(one.index));
    const index = choice[role] ?? pickBest(role, free, table, findings);
    if (index !== undefined) choice[role] = index;
  };

  const hasOtherDue = 'due' in choice || candidates.some(({ nuance }) => nuance === 'promised');
  settle('deadline', (one) => one.role === 'deadline' || (hasOtherDue && one.nuance === 'deadline-or-due'));
  settle('due');
  settle('time_per_piece');
  const hasPieceTime = 'time_per_piece' in choice || answers.defaults?.time_per_piece !== undefined;
  settle('duration', (one) => one.role === 'duration' && !(hasPieceTime && one.nuance === 'last-resort'));
  const isDated = choice.due !== undefined && filledTexts(table, choice.due).some((text) => splitDate(text)?.year);
  for (const role of [...COLUMNS, 'operation'] as const) {
    if (role === 'duration') continue;
    settle(role, (one) => one.role === role && !(isDated && one.nuance === 'plain-only'));
  }
  return choice;
}
