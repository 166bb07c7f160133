import { JobHeap } from '../../../job-heap';
import type { Problem } from '../../../problem';

/** The jobs that are free to run, as a priority rule sees them. */
export interface RuleQueue {
  push(job: number): void;
  /** Removes the job that the rule would start at `now`, which never decreases. */
  take(now: number): number | undefined;
}

export type Rule = (problem: Problem) => RuleQueue;

/** The rule that takes the job with the least key, and the earlier row among equals. */
export function leastKeyFirst(keys: ArrayLike<number>): RuleQueue {
  const heap = new JobHeap((a, b) => keys[a] < keys[b] || (keys[a] === keys[b] && a < b));
  return { push: (job) => heap.push(job), take: () => (heap.size > 0 ? heap.pop() : undefined) };
}
