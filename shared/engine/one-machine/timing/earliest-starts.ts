import { changeoverTime, type Order, type Problem } from '../../problem';

/** The start at each position when no job waits for anything but its release. With `noIdle`, not even for that. */
export function earliestStarts(problem: Problem, order: Order): number[] {
  const starts: number[] = [];
  for (let position = 0, free = 0, previous = -1; position < order.length; previous = order[position++]) {
    const { release, duration } = problem.jobs[order[position]];
    const ready = free + changeoverTime(problem, previous, order[position]);
    starts.push(problem.noIdle ? ready : Math.max(ready, release));
    free = starts[position] + duration;
  }
  return starts;
}
