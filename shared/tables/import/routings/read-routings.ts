import { isSameData } from '../../../project/canonical-json';
import { durationsOf, machinesOf, withCellValue, withField, without } from '../../../project/cell-value';
import { groupBy } from '../../../project/group-by';
import type { Routing, RoutingStep, StepTimes } from '../../../project/project';
import { partKey } from '../../../project/routings';
import { listNames } from '../../../words/names';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { previewOf } from '../columns/source-columns';
import { noticeUnusedColumns } from '../columns/unused-columns';
import { ImportReport, rowsNamed } from '../import-report';
import type { ImportAnswers, ImportContext, Joins } from '../import-result';
import { readDrafts, type JobTable } from '../jobs/build-jobs';
import { checkJobs } from '../jobs/check-jobs';
import { resolveAfter, reverseLinks, settleIds } from '../jobs/job-ids';
import { settleLags } from '../jobs/lags';
import { markUnread, type Draft } from '../jobs/read-jobs';
import { mergeRepeatedRows } from '../jobs/repeated-rows';
import { noticeRoutes } from '../jobs/route-notices';
import { firstSpelling } from '../jobs/spellings';
import { readColumns } from '../read-columns';
import { chooseRoutingColumns, type RoutingTable } from './routing-columns';

type StepDraft = Draft & { -readonly [Name in keyof RoutingStep]: RoutingStep[Name] };

interface ReadRoutings {
  readonly routings: readonly Routing[];
  readonly shown: Joins['routingTable'];
}

const TIMES = ['duration', 'setup_time', 'time_per_piece', 'piecesPerCycle'] as const;

const timesOf = (draft: StepDraft): StepTimes => TIMES.reduce((times, name) => withField(times, name, draft[name]), {});

/** Each machine keeps its own times, since there is no quantity yet to make a duration of them. */
function asChoice(step: StepDraft, alternatives: readonly StepDraft[]): StepDraft {
  const options = alternatives.flatMap((draft) => {
    const own = timesOf(draft.duration === undefined && draft.time_per_piece === undefined ? step : draft);
    return machinesOf(draft).map((machine, at) => ({
      machine,
      times: withField(own, 'duration', durationsOf(draft).at(at) ?? own.duration),
    }));
  });
  const [first, ...others] = groupBy(options, ({ machine }) => machine).map(([option]) => option);
  const rest = without(step, [...TIMES, 'otherDurations']);
  const differ = others.some(({ times }) => !isSameData(times, first.times));
  const merged = withCellValue(
    { ...rest, ...first.times },
    'machine',
    [first, ...others].map(({ machine }) => machine),
  );
  return differ ? { ...merged, otherTimes: others.map(({ times }) => times) } : merged;
}

/** A duration beside a time per piece is the part of the work that does not grow with the quantity. */
function settleTimes(drafts: readonly StepDraft[], table: JobTable, isByOrder: boolean, report: ImportReport): void {
  const { headers, choice } = table;
  const cycles = table.added.find(({ kind }) => kind === 'pieces-per-cycle');
  const setupsOnly: number[] = [];
  drafts.forEach((draft, position) => {
    const pieces = cycles && readTidyCell('quantity', cycles.cells[position], table.notationOf(cycles));
    if (pieces && 'value' in pieces && Number(pieces.value) > 1) draft.piecesPerCycle = Number(pieces.value);
    if ((draft.duration ?? draft.time_per_piece ?? draft.unread) === undefined && draft.setup_time) {
      draft.time_per_piece = 0;
      setupsOnly.push(draft.row);
    }
    if (isByOrder || draft.duration === undefined || draft.time_per_piece === undefined) return;
    if (draft.time_per_piece === 0) return void delete draft.time_per_piece;
    const [whole, each] = [choice.duration, choice.time_per_piece].map((index) => quoted(headers[index ?? -1] ?? ''));
    if (choice.setup_time === undefined) {
      draft.setup_time = draft.duration;
      report.notice(`An operation takes ${whole} once, and ${each} for each piece.`);
    } else report.notice(`Where ${each} is filled, ${whole} is not used.`);
    delete draft.duration;
    delete draft.otherDurations;
  });
  if (setupsOnly.length > 0)
    report.notice(`There is no time in ${rowsNamed(setupsOnly)} but the setup, so only that is planned.`);
}

function markTimeless(steps: readonly Draft[], { choice }: JobTable): void {
  const column = choice.time_per_piece === undefined ? 'duration' : 'time_per_piece';
  for (const step of steps) {
    const isTimed = step.duration !== undefined || step.time_per_piece !== undefined;
    if (!isTimed && !step.unread?.duration && !step.unread?.time_per_piece)
      markUnread(step, column, '', 'The cell is empty, so the operation has no time. Fill it in, or remove the row.');
  }
}

/** The operations of orders keep what else their rows say, such as their state. */
function stepOf(draft: StepDraft, isByOrder: boolean): RoutingStep {
  const step = without(draft, [
    'key',
    'job',
    'order',
    'row',
    'formerExtras',
    'unread',
    ...(isByOrder ? [] : (['after'] as const)),
  ]);
  // A missing time is told once, for the routing, and not again for each order.
  return step.time_per_piece === undefined ? { duration: 0, ...step } : step;
}

/**
 * Reads each part's operations. A fault in the routing of a part that `isNeeded` is a problem. Any other routing with a
 * fault is left out, so that an old record does not hold up today's orders.
 */
export function readRoutings(
  written: RoutingTable,
  given: ImportAnswers,
  context: ImportContext,
  isNeeded: (part: string) => boolean,
  report: ImportReport,
): ReadRoutings {
  const { table: headed, choice, answers } = chooseRoutingColumns(written, given, report);
  const { headers, partColumn, isByOrder } = headed;
  const { table, guesses } = readColumns({ ...headed, choice }, answers, context, report);
  if (choice.duration === undefined && choice.time_per_piece === undefined) {
    const remedy = report.remedy('Name one with --column time_per_piece=HEADER.', 'Choose one under Routings.');
    report.problem(
      `No column gives the time of an operation. The table has ${listNames(headers.map(quoted), 40)}. ${remedy}`,
    );
  }
  const drafts = readDrafts(table, context.workCentres ?? [], report);
  settleTimes(drafts, table, isByOrder, report);
  const [parts, spell] = [new Map<number, string>(), firstSpelling()];
  for (const draft of drafts) parts.set(draft.row, (draft.job = spell(draft.job)));
  const isChoice = choice.operation === undefined;
  // Rows are merged only as those of one operation.
  if (isChoice) for (const draft of drafts) draft.operation = '1';
  settleIds(drafts, table, choice, new ImportReport(report.audience));
  const merged = mergeRepeatedRows(drafts, report, asChoice);
  if (isChoice) for (const step of merged.jobs) delete step.operation;
  else noticeRoutes(merged.jobs, headers, choice, report);
  if (isByOrder) {
    resolveAfter(merged.jobs);
    reverseLinks(merged.jobs, headers[choice.after ?? -1] ?? '', report);
  } else if (merged.jobs.some(({ after }) => after))
    report.notice(`${quoted(headers[choice.after ?? -1])} is not used: a part's operations follow each other.`);
  settleLags(merged.jobs, table.fields, report);
  noticeUnusedColumns(table, table.extra.values(), choice, answers, report);
  if (report.problems.length === 0) markTimeless(merged.jobs, table);

  const ofRows = new ImportReport(report.audience, '--routings');
  const faults = checkJobs(merged, table.fields, false, ofRows);
  const partOf = ({ row = 0 }: { row?: number }): string => parts.get(row) ?? '';
  const [needed, others] = [true, false].map((need) => ofRows.problems.filter((one) => isNeeded(partOf(one)) === need));
  for (const { message, row, column } of needed) report.problem(message, row, column);
  const faulty = new Set(others.map((problem) => partKey(partOf(problem))));
  if (others.length > 0) {
    const names = listNames([...new Set(others.map(partOf))].map(quoted));
    report.notice(`Left out the faulty routing of ${names}, which no order needs. ${others[0].message}`);
  }
  const routings = groupBy(merged.jobs, (step) => partKey(partOf(step)))
    .filter(([first]) => partOf(first) && !faulty.has(partKey(partOf(first))))
    .map((steps) => ({ part: partOf(steps[0]), steps: steps.map((step) => stepOf(step, isByOrder)) }));
  const preview = previewOf(table.rows, headers.length, faults, choice);
  const shownRows = new Set(preview.map(({ row }) => row));
  const jobs = drafts.filter(({ row }) => shownRows.has(row));
  const part = headers[partColumn];
  const columns = guesses.columns.map((source) => (source.header === part && !isByOrder ? { header: part } : source));
  return { routings, shown: { jobs, preview, guesses: { ...guesses, columns, sheets: [] }, part } };
}
