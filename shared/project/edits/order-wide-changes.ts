import type { CellChange } from './edit';
import type { ColumnId, Job } from '../project';
import { orderValue, routesOf } from '../routes';

export const ORDER_COLUMNS = ['due', 'deadline', 'early_cost', 'late_cost', 'late_fee'] as const;

const orderColumn = (id: ColumnId): (typeof ORDER_COLUMNS)[number] | undefined =>
  ORDER_COLUMNS.find((name) => name === id);

/**
 * A date or cost that an order's rows repeat changes in all of them when one is typed over. Otherwise the old date
 * would stay behind as the other operations' own. To give one operation its own date, clear its cell first.
 */
export function withOrderWideChanges(jobs: readonly Job[], cells: readonly CellChange[]): readonly CellChange[] {
  const candidates = cells.filter(({ column, value }) => orderColumn(column) && value !== undefined);
  if (candidates.length === 0) return cells;
  const routeOf = new Map(routesOf(jobs).flatMap((route) => route.jobs.map(({ key }) => [key, route] as const)));
  const given = new Set(cells.map(({ key, column }) => `${column} ${key}`));
  const added = candidates.flatMap((cell) => {
    const [route, column] = [routeOf.get(cell.key), orderColumn(cell.column)];
    if (!route || !column || orderValue(route, column) === undefined) return [];
    const sharing = route.jobs.filter((job) => job[column] !== undefined);
    const changed = sharing.filter(({ key }) => given.has(`${column} ${key}`));
    if (changed.length !== 1 || changed[0].key !== cell.key) return [];
    return sharing.filter((job) => job !== changed[0]).map(({ key }) => ({ ...cell, key }));
  });
  return [...cells, ...added];
}
