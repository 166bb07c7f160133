import { applyEdit } from '../../project/edits/apply-edit';
import { durationsOf, withField } from '../../project/cell-value';
import type { CellChange } from '../../project/edits/edit';
import { withoutDust } from '../../project/exact-numbers';
import { emptyProject } from '../../project/new-project';
import { PROGRESS_COLUMNS, isProgressColumn } from '../../project/progress/expectation';
import type { Expectation, Job, Place, ShopWithPlan, Span } from '../../project/project';
import { centresOf, hasChoice } from '../../project/work-centres';
import { workByCentre } from '../compile/job-work';

export interface Progress {
  readonly key: string;
  readonly state: NonNullable<Job['state']>;
  readonly quantity_done?: number;
  /** For a job without a quantity: the working time left on its machine. If typed, it becomes the job's duration. */
  readonly remaining?: Span;
  /** Where a job with a choice is running. */
  readonly place?: Place;
  /** Present if only the plan says so. Otherwise the planner typed it. */
  readonly expected?: Omit<Expectation, 'before'>;
}

function typedCells(
  job: Job,
  { key, state, quantity_done, remaining, place }: Progress,
  shop: ShopWithPlan,
): CellChange[] {
  const cells: CellChange[] = [{ key, column: 'state', value: state === 'waiting' ? undefined : state }];
  if (quantity_done !== undefined) cells.push({ key, column: 'quantity_done', value: quantity_done || undefined });
  if (remaining === undefined || state === 'done') return cells;
  // The cell holds the time at full speed, and a time for each other machine.
  const work = workByCentre({ ...job, expected: undefined }, shop).get(place?.machine ?? centresOf(job, shop)[0]);
  const value = work ? durationsOf(job).map((span) => withoutDust(remaining * (span / work))) : remaining;
  return [...cells, { key, column: 'duration', value }];
}

function withExpected(
  job: Job,
  { state, quantity_done = job.quantity_done }: Progress,
  expected: Omit<Expectation, 'before'>,
): Job {
  const known = PROGRESS_COLUMNS.map((column) => [
    column,
    (job.expected && !job.typed?.includes(column) ? job.expected.before : job)[column],
  ]);
  const before = Object.fromEntries(known.filter(([, value]) => value !== undefined)) as Expectation['before'];
  const untyped = withField(
    job,
    'typed',
    job.typed?.filter((column) => !isProgressColumn(column)),
  );
  // A job that runs for days began on the first of them.
  const begun = withField({ ...expected, ...job.expected, before }, 'headStart', expected.headStart);
  return withField({ ...untyped, state, expected: begun }, 'quantity_done', quantity_done || undefined);
}

/** The shop's jobs with this progress, each marked as expected or as typed. */
export function withProgress(shop: ShopWithPlan, progress: readonly Progress[]): readonly Job[] {
  const byKey = new Map(progress.map((row) => [row.key, row]));
  const cells = shop.jobs.flatMap((job) => {
    const row = byKey.get(job.key);
    return row && !row.expected ? typedCells(job, row, shop) : [];
  });
  return applyEdit({ ...emptyProject(), ...shop }, { kind: 'set-cells', cells }).jobs.map((job) => {
    const row = byKey.get(job.key);
    if (!row) return job;
    const marked = row.expected ? withExpected(job, row, row.expected) : job;
    if (row.state === 'running') return row.place && hasChoice(job, shop) ? { ...marked, heldOn: row.place } : marked;
    return job.pinned_start === undefined ? withField(marked, 'heldOn', undefined) : marked;
  });
}
