import { toJobArrays } from '../job-arrays';
import type { Problem } from '../../problem';
import { dispatch } from './dispatch/dispatch';
import { durationPerRate } from './dispatch/optimal-cases';
import { leastKeyFirst } from './dispatch/rule';
import { ruleMethod } from './dispatch/rule-method';

export const sptSequence = (problem: Problem): number[] =>
  dispatch(problem, ({ jobs }) => leastKeyFirst(jobs.map((job) => job.duration)));

export function wsptSequence(problem: Problem): number[] {
  const { duration, lateRate } = toJobArrays(problem);
  return dispatch(problem, () => leastKeyFirst(lateRate.map((rate, job) => durationPerRate(duration[job], rate))));
}

/** Sorts by duration, which minimises total tardiness when the due dates are equal or all missed. O(n log n). */
export const spt = ruleMethod('spt', 'Shortest job first', sptSequence);

/** Sorts by duration per unit of late cost, which is cheapest when it leaves no job early. Smith. O(n log n). */
export const wspt = ruleMethod('wspt', 'Shortest for its late cost first', wsptSequence);
