import type { Problem } from '../../problem';
import { dispatch } from './dispatch/dispatch';
import { leastKeyFirst } from './dispatch/rule';
import { ruleMethod } from './dispatch/rule-method';

export const eddSequence = (problem: Problem): number[] =>
  dispatch(problem, ({ jobs }) => leastKeyFirst(jobs.map((job) => job.due)));

/** Sorts by due date, which minimises the largest lateness. Jackson. O(n log n). */
export const edd = ruleMethod('edd', 'Earliest due date first', eddSequence);
