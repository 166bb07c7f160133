import { groupBy } from '../../../project/group-by';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { textAt } from '../../files/sheet';
import { isWordFor } from '../../languages/languages';
import type { ColumnChoice } from '../columns/choose-columns';
import { BETWEEN_IDS, isNameHeader, isRunningNumber } from '../columns/column-contents';
import { headerMeaning } from '../columns/header-meaning';
import { bracketedList } from '../columns/written-lists';
import { lineColumn, productColumn } from '../columns/route-columns';
import { rowsNamed, type ImportReport } from '../import-report';
import type { HeadedTable } from '../layout/find-header';
import type { Draft } from './read-jobs';

export const operationId = (order: string, operation: string): string => `${order}/${operation}`;

const countOf = (drafts: readonly Draft[], keyOf: (draft: Draft, position: number) => unknown[]): number =>
  new Set(drafts.map((draft, position) => keyOf(draft, position).join('\n'))).size;

/** A job without an id takes its number in the list. */
function numberNamelessJobs(drafts: readonly Draft[], header: string | undefined, report: ImportReport): void {
  const nameless = drafts.filter(({ job }) => !job).map(({ row }) => row);
  drafts.forEach((draft, position) => (draft.job ||= String(position + 1)));
  if (header === undefined || nameless.length === 0) return;
  report.notice(
    `${quoted(header)} is empty in ${rowsNamed(nameless)}. A job without an id gets its number in the list.`,
  );
}

/** A report names an order only beside the first of its operations. */
function continueOrders(drafts: readonly Draft[], report: ImportReport): void {
  const continued: number[] = [];
  const isNamed = ({ operation }: Draft): boolean => operation !== undefined && Number.isNaN(Number(operation));
  drafts.forEach((draft, position) => {
    const above = position > 0 ? drafts[position - 1] : undefined;
    if (draft.job || !above?.job) return;
    const goesOn = isNamed(draft)
      ? draft.step === undefined
        ? isNamed(above) && draft.operation !== above.operation
        : draft.step > (above.step ?? Infinity)
      : Number(draft.operation) > Number(above.operation);
    if (!goesOn) return;
    draft.job = above.job;
    continued.push(draft.row);
  });
  if (continued.length > 0) report.notice(`The operations in ${rowsNamed(continued)} belong to the order above them.`);
}

/** Where only its numbered lines or its parts tell an order's rows apart, each line is an order of its own. */
function joinOrderLines(
  drafts: readonly Draft[],
  table: HeadedTable,
  choice: ColumnChoice,
  report: ImportReport,
): void {
  const textsIn = (index: number): string[] => table.rows.map((row) => textAt(row, index));
  const areDistinct = (by: readonly string[]): boolean =>
    countOf(drafts, ({ job, assembly, operation }, at) => [job, assembly, operation, by[at]]) === drafts.length;
  const areLines = (texts: readonly string[]): boolean =>
    !isRunningNumber(texts) && texts.every((text) => /^\d+$/.test(text));
  const numbered = lineColumn(table, choice);
  const index = numbered >= 0 && areLines(textsIn(numbered)) ? numbered : productColumn(table, choice);
  if (index < 0) return;
  const lines = textsIn(index);
  if (areDistinct([]) || !areDistinct(lines)) return;
  drafts.forEach((draft, at) => (draft.job = operationId(draft.job, lines[at])));
  report.notice(
    `Orders repeat, so an id also has the ${quoted(table.headers[index])}, as in ${quoted(drafts[0].job)}.`,
  );
}

/** An order that comes back to an operation, such as an inspection, has the step in those ids too. */
function joinSteps(drafts: readonly Draft[]): void {
  for (const namesakes of groupBy(
    drafts.filter(({ step }) => step !== undefined),
    ({ job }) => job,
  )) {
    if (namesakes.every(({ step }) => step === namesakes[0].step)) continue;
    for (const draft of namesakes) draft.job = operationId(draft.job, String(draft.step));
  }
}

/** The id column names orders. Where one has several rows, every id is the order and the operation. */
export function joinOperations(drafts: readonly Draft[], report: ImportReport): void {
  const repeats = countOf(drafts, ({ job }) => [job]) < drafts.length;
  const needsAssembly =
    countOf(drafts, ({ job, operation }) => [job, operation]) <
    countOf(drafts, ({ job, operation, assembly }) => [job, operation, assembly]);
  const areJoined = !repeats && drafts.every(({ job, operation = '' }) => job.endsWith(operationId('', operation)));
  for (const draft of drafts) {
    const { job, assembly, operation = '' } = draft;
    draft.order = areJoined ? job.slice(0, -operation.length - 1) : job;
    if (repeats) draft.job = [job, needsAssembly && assembly, operation].filter(Boolean).join('/');
  }
  if (!repeats) return;
  joinSteps(drafts);
  report.notice(`Orders have several rows, so an id is order and operation, such as ${quoted(drafts[0].job)}.`);
}

/** Gives each job its final id, and its order where the ids name orders. The table has a row for each job. */
export function settleIds(
  drafts: readonly Draft[],
  table: HeadedTable,
  choice: ColumnChoice,
  report: ImportReport,
): void {
  const namesOrders = choice.job !== undefined && choice.job === choice.order;
  if (namesOrders) continueOrders(drafts, report);
  numberNamelessJobs(drafts, table.headers[choice.job ?? -1], report);
  joinOrderLines(drafts, table, choice, report);
  if (namesOrders && drafts.some(({ operation }) => operation !== undefined)) joinOperations(drafts, report);
}

const isNone = isWordFor('none');

/** Lets `after` name its jobs in any letter case, with commas between them, by their order, operation or name. */
export function resolveAfter(drafts: readonly Draft[]): void {
  if (!drafts.some(({ after }) => after)) return;
  const ids = new Set(drafts.map(({ job }) => job));
  const alike = new Map(groupBy([...ids], foldText).map((group) => [foldText(group[0]), group]));
  const routed = drafts.filter(({ order }) => order !== undefined);
  const orders = new Map(
    groupBy(routed, ({ order = '' }) => foldText(order)).map((jobs) => [foldText(jobs[0].order ?? ''), jobs]),
  );
  const nameHeader = Object.keys(drafts[0].extra ?? {}).find(isNameHeader) ?? '';
  const nameOf = ({ extra }: Draft): string => foldText(extra?.[nameHeader] ?? '');
  const named = new Map(
    groupBy(drafts, nameOf).flatMap((same) => (same.length === 1 ? [[nameOf(same[0]), same]] : [])),
  );
  const find = (name: string, draft: Draft): string[] | undefined => {
    if (ids.has(name)) return [name];
    // Microsoft Project may spell out that a link is finish to start.
    if (/^\d+FS$/.test(name)) return find(name.slice(0, -2), draft);
    const folded = foldText(name);
    if (alike.get(folded)?.length === 1) return alike.get(folded);
    const own = draft.order === undefined ? undefined : orders.get(foldText(draft.order));
    const operations = own?.filter(
      ({ operation = '', step, assembly }) =>
        assembly === draft.assembly && (foldText(operation) === folded || String(step) === name),
    );
    const found = operations?.length ? operations : orders.get(folded) === own ? undefined : orders.get(folded);
    return (found ?? (folded ? named.get(folded) : undefined))?.map(({ job }) => job);
  };
  const resolve = (name: string, draft: Draft): string[] => {
    const parts = [[name], bracketedList(name) ?? name.split(','), name.split(BETWEEN_IDS)].find((list) =>
      list.every((part) => find(part.trim(), draft)),
    );
    return parts
      ? parts.flatMap((part) => find(part.trim(), draft) ?? [])
      : /^(?:none|n\/a|nan|0)$/i.test(name) || isNone(name)
        ? []
        : [name];
  };
  for (const draft of drafts) {
    if (!draft.after) continue;
    draft.after = [...new Set(draft.after.flatMap((name) => resolve(name, draft)))];
    if (draft.after.length === 0) delete draft.after;
  }
}

/** Where the column names the jobs that follow, each of those waits for this one. */
export function reverseLinks(drafts: readonly Draft[], header: string, report: ImportReport): void {
  if (headerMeaning(header)?.nuance !== 'successors') return;
  const links = drafts.flatMap(({ job, after = [] }) => after.map((later) => ({ job, later })));
  const before = new Map(
    groupBy(links, ({ later }) => later).map((same) => [same[0].later, same.map(({ job }) => job)]),
  );
  for (const draft of drafts) {
    draft.after = before.get(draft.job);
    if (!draft.after) delete draft.after;
  }
  report.notice(`The jobs in ${quoted(header)} wait for the job that they stand beside.`);
}
