import type { Problem } from '../../problem';
import { entryChangeovers } from '../changeovers';
import { tightenWindows } from '../windows';
import { preemptiveOverrun, timeWindows } from './time-windows';

/** The same problem, in which no job may end more than `lateness` after its due date. */
export function withLatenessLimit(problem: Problem, lateness: number): Problem {
  return {
    ...problem,
    jobs: problem.jobs.map((job) => ({ ...job, deadline: Math.min(job.deadline, job.due + lateness) })),
  };
}

/** Every plan misses some deadline by at least this much. Counts one changeover into each family. O(n log n). */
export function leastOverrun(problem: Problem): number {
  const { release, length, deadline } = timeWindows(tightenWindows(problem));
  const entry = entryChangeovers(problem, true);
  const entryDeadline = entry.map(() => Infinity);
  if (problem.changeovers) {
    problem.jobs.forEach(({ family }, job) => (entryDeadline[family] = Math.min(entryDeadline[family], deadline[job])));
  }
  const joined = (first: Float64Array, second: readonly number[]): Float64Array =>
    Float64Array.from([...first, ...second]);
  return preemptiveOverrun({
    release: joined(
      release,
      entry.map(() => 0),
    ),
    length: joined(length, entry),
    deadline: joined(deadline, entryDeadline),
  });
}
