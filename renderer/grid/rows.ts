import type { Job } from '../../shared/project/project';
import { inReadingOrder } from '../format/reading-order';
import { filterValues, sortValue, type CellSource } from './cell-content';
import type { SheetColumnId } from './columns';

export type Direction = 'ascending' | 'descending';

export interface Sort {
  readonly column: SheetColumnId;
  readonly direction: Direction;
}

/** The values that each filtered column lets through. */
export type Filters = ReadonlyMap<SheetColumnId, ReadonlySet<string>>;

/** Empty cells come last in both directions, as in a spreadsheet. */
export function sortBy<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => number | string | undefined,
  direction: Direction,
): Row[] {
  const sign = direction === 'ascending' ? 1 : -1;
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : inReadingOrder(`${a}`, `${b}`));
    })
    .map(({ row }) => row);
}

export const sortJobs = (jobs: readonly Job[], { column, direction }: Sort, source: CellSource): Job[] =>
  sortBy(jobs, (job) => sortValue(job, column, source), direction);

export function arrangeRows(
  jobs: readonly Job[],
  sort: Sort | undefined,
  filters: Filters,
  source: CellSource,
): string[] {
  const rules = [...filters];
  const shown = jobs.filter((job) =>
    rules.every(([id, allowed]) => filterValues(job, id, source).some((value) => allowed.has(value))),
  );
  return (sort ? sortJobs(shown, sort, source) : shown).map(({ key }) => key);
}

/**
 * The rows of a sorted or filtered grid after an edit. No row moves or vanishes under the planner's hands:
 * new jobs appear at row `at`, whatever they hold.
 */
export function keepRows(rows: readonly string[], before: readonly Job[], after: readonly Job[], at: number): string[] {
  const known = new Set(before.map(({ key }) => key));
  const present = new Set(after.map(({ key }) => key));
  const added = [...present].filter((key) => !known.has(key));
  const kept = rows.filter((key) => present.has(key));
  const isAppended = added.length > 0 && added.at(-1) === after.at(-1)?.key;
  return isAppended ? [...kept, ...added] : [...kept.slice(0, at), ...added, ...kept.slice(at)];
}
