import type { CellChange, Edit } from '../../shared/project/edits/edit';
import type { Job } from '../../shared/project/project';

export interface PromiseInConflict {
  /** The order, or the job if it has none. */
  readonly name: string;
  /** The jobs that carry the promised date. */
  readonly jobs: readonly Job[];
}

/** One entry for each promise, however many of an order's rows repeat it. */
export function promisesAmong(jobs: readonly Job[], keys: readonly string[]): PromiseInConflict[] {
  const nameOf = ({ order, job }: Job): string => order ?? job;
  const promised = jobs.filter((job) => job.promised);
  const names = new Set(jobs.filter(({ key }) => keys.includes(key)).map(nameOf));
  return [...names]
    .map((name) => ({ name, jobs: promised.filter((job) => nameOf(job) === name) }))
    .filter((promise) => promise.jobs.length > 0);
}

/** The promised dates stop being deadlines, and stay as due dates. */
export function releasePromises(promises: readonly PromiseInConflict[]): Edit {
  const cells = promises
    .flatMap(({ jobs }) => jobs)
    .flatMap(({ key, due, deadline }): CellChange[] => [
      ...(due === undefined ? [{ key, column: 'due', value: deadline } as const] : []),
      { key, column: 'deadline' },
    ]);
  return { kind: 'set-cells', cells };
}
