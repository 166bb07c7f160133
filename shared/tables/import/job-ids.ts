import { foldText } from '../cells/cell';
import { quoted } from '../cells/read-cell';
import { rowsNamed, type Findings } from './findings';
import { groupBy } from './group-by';
import type { Draft } from './read-jobs';

export const operationId = (order: string, operation: string): string => `${order}/${operation}`;

/** A job without an id takes its number in the list. */
export function numberNamelessJobs(drafts: readonly Draft[], header: string | undefined, findings: Findings): void {
  const nameless = drafts.filter(({ job }) => !job).map(({ row }) => row);
  drafts.forEach((draft, position) => (draft.job ||= String(position + 1)));
  if (header === undefined || nameless.length === 0) return;
  findings.notice(
    `${quoted(header)} is empty in ${rowsNamed(nameless)}. A job without an id gets its number in the list.`,
  );
}

/** Where an order has several rows, each is an operation: its id is both, and it waits for the one before it. */
export function joinOperations(drafts: readonly Draft[], operations: readonly string[], findings: Findings): void {
  const steps = drafts.map((draft, position) => ({ draft, operation: operations[position] }));
  const orders = groupBy(steps, ({ draft }) => draft.job);
  if (orders.length === steps.length) return;
  for (const order of orders) {
    if (order.every(({ operation }) => /^\d+(?:\.\d+)?$/.test(operation))) {
      order.sort((a, b) => Number(a.operation) - Number(b.operation));
    }
    for (const { draft, operation } of order) if (operation) draft.job = operationId(draft.job, operation);
    for (const queue of groupBy(order, ({ draft }) => draft.machine ?? '')) {
      queue.slice(1).forEach(({ draft }, before) => {
        const previous = queue[before].draft.job;
        if (previous !== draft.job) draft.after = [...new Set([...(draft.after ?? []), previous])];
      });
    }
  }
  findings.notice(
    `Orders have several operations, so an id is order and operation, such as ${quoted(drafts[0].job)}. ` +
      "An order's operations on one work centre keep their order. Work centres are planned apart: " +
      'an operation does not wait for one on another work centre.',
  );
}

/** Lets `after` name its jobs in any letter case, or with commas between them. */
export function resolveAfter(drafts: readonly Draft[]): void {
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
