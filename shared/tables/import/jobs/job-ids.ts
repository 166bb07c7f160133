import { isFinished, machineOf } from '../../../project/remaining-work';
import { foldText, textOf } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { cellAt } from '../../files/sheet';
import type { ColumnChoice } from '../columns/choose-columns';
import type { HeadedTable } from '../layout/find-header';
import { isRunningNumber } from '../columns/column-candidates';
import { rowsNamed, type ImportReport } from '../import-report';
import { groupBy } from '../../../project/group-by';
import { headerKey } from '../columns/header-meaning';
import type { Draft } from './read-jobs';

export const operationId = (order: string, operation: string): string => `${order}/${operation}`;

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
function continueOrders(drafts: readonly Draft[], operations: readonly string[], report: ImportReport): void {
  const continued: number[] = [];
  drafts.forEach((draft, position) => {
    const above = drafts[position - 1]?.job;
    if (draft.job || !above || !(Number(operations[position]) > Number(operations[position - 1]))) return;
    draft.job = above;
    continued.push(draft.row);
  });
  if (continued.length > 0) report.notice(`The operations in ${rowsNamed(continued)} belong to the order above them.`);
}

const ORDER_PART =
  /^(?:(?:order|so|po)?line|pos|position|auftragsposition|asm|asmbl|assembly)(?:no|nr|num|number|seq)?$/;

/** Where only its numbered lines or assemblies tell an order's rows apart, that number joins the id. */
function joinOrderParts(
  drafts: readonly Draft[],
  operations: readonly string[],
  { headers, rows }: HeadedTable,
  report: ImportReport,
): void {
  const index = headers.findIndex((header) => ORDER_PART.test(headerKey(header)));
  if (index < 0) return;
  const parts = rows.map((row) => textOf(cellAt(row, index)));
  const areDistinct = (by: readonly string[]): boolean =>
    new Set(drafts.map(({ job }, at) => [job, operations[at], by[at]].join('\n'))).size === drafts.length;
  if (isRunningNumber(parts) || !parts.every((part) => /^\d+$/.test(part)) || areDistinct([]) || !areDistinct(parts))
    return;
  drafts.forEach((draft, at) => (draft.job = operationId(draft.job, parts[at])));
  report.notice(`Orders repeat, so an id also has the ${quoted(headers[index])}, as in ${quoted(drafts[0].job)}.`);
}

/** Each waits for the last unfinished one before it. */
function keepInOrder(queue: readonly Draft[]): void {
  let previous: string | undefined;
  for (const draft of queue) {
    if (previous !== undefined && previous !== draft.job)
      draft.after = [...new Set([...(draft.after ?? []), previous])];
    if (previous === undefined || !isFinished(draft)) previous = draft.job;
  }
}

/** Where an order has several rows, each is an operation: its id is both, and it waits for the one before it. */
function joinOperations(drafts: readonly Draft[], operations: readonly string[], report: ImportReport): void {
  const steps = drafts.map((draft, position) => ({ draft, operation: operations[position] }));
  const orders = groupBy(steps, ({ draft }) => draft.job);
  if (orders.length === steps.length) return;
  for (const order of orders) {
    if (order.every(({ operation }) => /^\d+(?:\.\d+)?$/.test(operation))) {
      order.sort((a, b) => Number(a.operation) - Number(b.operation));
    }
    for (const { draft, operation } of order) if (operation) draft.job = operationId(draft.job, operation);
    groupBy(
      order.map(({ draft }) => draft),
      machineOf,
    ).forEach(keepInOrder);
  }
  report.notice(
    `Orders have several operations, so an id is order and operation, such as ${quoted(drafts[0].job)}. ` +
      "An order's operations on one work centre keep their order. Work centres are planned apart: " +
      'an operation does not wait for one on another work centre.',
  );
}

/** Lets `after` name its jobs in any letter case, or with commas between them. */
function resolveAfter(drafts: readonly Draft[]): void {
  if (!drafts.some(({ after }) => after)) return;
  const ids = new Set(drafts.map(({ job }) => job));
  const alike = new Map(groupBy([...ids], foldText).map((group) => [foldText(group[0]), group]));
  const find = (name: string): string | undefined => {
    const matches = ids.has(name) ? [name] : alike.get(foldText(name));
    return matches?.length === 1 ? matches[0] : undefined;
  };
  const resolve = (name: string): string[] => {
    const found = (find(name) ? [name] : name.split(',')).map((part) => find(part.trim()));
    return found.every((id) => id !== undefined) ? found : [name];
  };
  for (const draft of drafts) if (draft.after) draft.after = [...new Set(draft.after.flatMap(resolve))];
}

/** Gives each job its final id, and makes `after` name those ids. The table has a row for each job. */
export function settleIds(
  drafts: readonly Draft[],
  table: HeadedTable,
  { job, operation }: ColumnChoice,
  report: ImportReport,
): void {
  const operations = operation === undefined ? [] : table.rows.map((row) => textOf(cellAt(row, operation)));
  continueOrders(drafts, operations, report);
  numberNamelessJobs(drafts, table.headers[job ?? -1], report);
  joinOrderParts(drafts, operations, table, report);
  if (operation !== undefined) joinOperations(drafts, operations, report);
  resolveAfter(drafts);
}
