import { JobHeap } from '../../job-heap';
import type { Problem } from '../../problem';
import { leastChangeovers } from '../changeovers';

/** Work that must lie between two times. A job's least changeover counts as part of it. */
export interface TimeWindows {
  readonly release: Float64Array;
  readonly length: Float64Array;
  readonly deadline: Float64Array;
}

export function timeWindows(problem: Problem): TimeWindows {
  const { jobs } = problem;
  const changeover = leastChangeovers(problem);
  return {
    release: changeover.map((time, job) => Math.max(0, jobs[job].release - time)),
    length: changeover.map((time, job) => jobs[job].duration + time),
    deadline: changeover.map((_, job) => jobs[job].deadline),
  };
}

export const byRelease = ({ release }: TimeWindows): number[] =>
  [...release.keys()].sort((a, b) => release[a] - release[b]);

/**
 * The least that the worst deadline can be missed by if work could be interrupted, so no real plan does better.
 * Jackson's preemptive rule, O(n log n).
 */
export function preemptiveOverrun(windows: TimeWindows): number {
  const { release, deadline } = windows;
  const arrivals = byRelease(windows);
  const left = windows.length.slice();
  const ready = new JobHeap((a, b) => deadline[a] < deadline[b]);
  let [now, worst] = [0, -Infinity];
  for (let next = 0; next <= arrivals.length; next++) {
    const until = next < arrivals.length ? release[arrivals[next]] : Infinity;
    for (let job = ready.peek(); job !== undefined; job = ready.peek()) {
      const worked = Math.min(left[job], until - now);
      now += worked;
      left[job] -= worked;
      if (left[job] > 0) break;
      worst = Math.max(worst, now - deadline[ready.pop()]);
    }
    now = until;
    if (next < arrivals.length) ready.push(arrivals[next]);
  }
  return worst;
}
