import type { Job } from '../../shared/project/project';
import { filterValue, sortValue, type CellSource } from './cell-content';
import type { SheetColumnId } from './columns';

export interface Sort {
  readonly column: SheetColumnId;
  readonly direction: 'ascending' | 'descending';
}

/** The values that each filtered column lets through. */
export type Filters = ReadonlyMap<SheetColumnId, ReadonlySet<string>>;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Empty cells come last in both directions, as in a spreadsheet. */
export function sortJobs(jobs: readonly Job[], { column, direction }: Sort, source: CellSource): Job[] {
  const sign = direction === 'ascending' ? 1 : -1;
  return jobs
    .map((job) => ({ job, value: sortValue(job, column, source) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
    })
    .map(({ job }) => job);
}

export function arrangeRows(
  jobs: readonly Job[],
  sort: Sort | undefined,
  filters: Filters,
  source: CellSource,
): string[] {
  const rules = [...filters];
  const shown = jobs.filter((job) => rules.every(([id, allowed]) => allowed.has(filterValue(job, id, source))));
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
