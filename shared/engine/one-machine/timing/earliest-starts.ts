import type { Order, Problem } from '../../problem';
import { timeToChange } from '../changeovers';

/** The start at each position when no job waits for anything but its release. With `noIdle`, not even for that. */
export function earliestStarts(problem: Problem, sequence: Order): number[] {
  const starts: number[] = [];
  for (let position = 0, free = 0, previous = -1; position < sequence.length; previous = sequence[position++]) {
    const { release, duration } = problem.jobs[sequence[position]];
    const ready = free + timeToChange(problem, previous, sequence[position]);
    starts.push(problem.noIdle ? ready : Math.max(ready, release));
    free = starts[position] + duration;
  }
  return starts;
}
