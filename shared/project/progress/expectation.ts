import { withField } from '../cell-value';
import { jobGraph } from '../job-graph';
import type { ColumnId, Job, Shop } from '../project';
import { isFinished } from '../remaining-work';
import { hasChoice } from '../work-centres';
import { clashOf, isRunning } from './running-jobs';

export const PROGRESS_COLUMNS = ['state', 'quantity_done'] as const;

export const isProgressColumn = (column: ColumnId): boolean => PROGRESS_COLUMNS.some((name) => name === column);

/** The job as it was last reported or typed, without the progress that only a plan expected. */
export function withoutExpectation(job: Job, shop: Pick<Shop, 'workCentres'>): Job {
  const { expected, typed } = job;
  if (!expected) return job;
  const known = PROGRESS_COLUMNS.filter((column) => !typed?.includes(column)).reduce(
    (restored, column) => withField(restored, column, expected.before[column]),
    withField(job, 'expected', undefined),
  );
  if (known.state === 'running')
    return hasChoice(job, shop) ? { ...known, heldOn: job.heldOn ?? expected.place } : known;
  return known.pinned_start === undefined ? withField(known, 'heldOn', undefined) : known;
}

/** Takes back what cannot have happened: work behind an unfinished job, or on a machine or tool that another job has. */
export function withPossibleExpectations(shop: Pick<Shop, 'jobs' | 'workCentres'>): readonly Job[] {
  const known = shop.jobs.map((job) => withoutExpectation(job, shop));
  const { waitsFor } = jobGraph({ jobs: known });
  const now = new Map(known.map((job) => [job, job]));
  const running = new Set(known.filter(isRunning));

  function accept(index: number): boolean {
    const [was, job] = [known[index], shop.jobs[index]];
    if (waitsFor.get(was)?.some((earlier) => !isFinished(now.get(earlier) ?? earlier))) return false;
    if (isRunning(job) && !running.has(was) && clashOf(job, [...running], shop)) return false;
    running.delete(was);
    if (isRunning(job)) running.add(job);
    now.set(was, job);
    return true;
  }

  let open = shop.jobs
    .flatMap(({ expected }, index) => (expected ? { index, start: expected.start } : []))
    .sort((a, b) => a.start - b.start);
  // Jobs of no length start with those that wait for them, so one pass may not do.
  for (let count = Infinity; open.length < count; open = open.filter(({ index }) => !accept(index)))
    count = open.length;
  return [...now.values()];
}
