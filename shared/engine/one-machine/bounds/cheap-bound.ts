import { leastOverrun } from '../feasibility/overrun';
import { plainlyHasNoPlan } from '../feasibility/quick-infeasibility';
import type { Problem } from '../../problem';
import { summedBound } from './summed-bound';

/** A true lower bound for any goal and any size, in O(n log n). Infinity if it is plain that there is no plan. */
export function cheapBound(problem: Problem): number {
  if (plainlyHasNoPlan(problem)) return Infinity;
  if (problem.goal !== 'max-lateness') return summedBound(problem);
  const lateness = leastOverrun({ ...problem, jobs: problem.jobs.map((job) => ({ ...job, deadline: job.due })) });
  return lateness === -Infinity ? 0 : lateness;
}
