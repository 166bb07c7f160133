import type { Problem } from '../../problem';
import type { JobArrays } from '../job-arrays';
import { tightenWindows } from '../windows';
import { latestFinish } from './latest-finish';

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

/** The allowed ends, less those that `after` and changeovers rule out. */
export function tightEnds(problem: Problem, jobs: JobArrays): EndWindows {
  const { earliest, latest } = allowedEnds(jobs);
  const finish = latestFinish(problem);
  tightenWindows(problem).jobs.forEach((job, index) => {
    earliest[index] = job.release + job.duration;
    latest[index] = Math.min(latest[index], job.deadline, finish);
  });
  return { earliest, latest };
}
