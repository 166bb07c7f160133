import type { JobArrays } from '../job-arrays';

/** For each job, the range in which its end is still worth looking for. Empty when `earliest` is past `latest`. */
export interface EndWindows {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
}

/** The ends that releases, deadlines and the horizon allow. */
export function allowedEnds(jobs: JobArrays): EndWindows {
  return {
    earliest: jobs.release.map((release, job) => release + jobs.duration[job]),
    latest: jobs.deadline.slice(),
  };
}

/** The number of ways to pick a job and its end. */
export const slotCount = ({ earliest, latest }: EndWindows): number =>
  latest.reduce((sum, end, job) => sum + end - earliest[job] + 1, 0);
