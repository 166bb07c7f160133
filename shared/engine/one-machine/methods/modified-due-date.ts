import { JobHeap } from '../../job-heap';
import type { Problem } from '../../problem';
import { dispatch } from './dispatch/dispatch';
import type { RuleQueue } from './dispatch/rule';
import { ruleMethod } from './dispatch/rule-method';

export const mddSequence = (problem: Problem): number[] => dispatch(problem, leastModifiedDueDate);

/**
 * Always starts the job with the least max(due, now + duration). Lai and Kuo. O(n log n).
 * Its total tardiness is at most n/2 times the least, and no swap of neighbours lowers it.
 */
export const mdd = ruleMethod('mdd', 'Modified due date rule', mddSequence);

/** Ties as in the paper: late before on time, the longer of two on time, the earlier due of two late, then by row. */
function leastModifiedDueDate({ jobs }: Problem): RuleQueue {
  const duration = jobs.map((job) => job.duration);
  const due = jobs.map((job) => job.due);
  const onTime = new JobHeap((a, b) =>
    due[a] !== due[b] ? due[a] < due[b] : (duration[b] - duration[a] || a - b) < 0,
  );
  const late = new JobHeap((a, b) => (duration[a] - duration[b] || due[a] - due[b] || a - b) < 0);
  return {
    push: (job) => onTime.push(job),
    take(now) {
      // A job that has turned late deeper in `onTime` can stay there: its modified date is above the top's.
      let soonest = onTime.peek();
      for (; soonest !== undefined && now + duration[soonest] > due[soonest]; soonest = onTime.peek()) {
        late.push(onTime.pop());
      }
      const shortest = late.peek();
      if (shortest !== undefined && (soonest === undefined || now + duration[shortest] <= due[soonest]))
        return late.pop();
      return soonest === undefined ? undefined : onTime.pop();
    },
  };
}
