import type { Precondition } from './subgradient';

/** How far, in mean durations, a job's pull on its neighbours' multipliers reaches, and how strong it is. */
const REACH = 10;
const PULL = 5;

/**
 * Jobs that compete for the same stretch of time need their multipliers raised together, in proportion to their
 * durations; plain subgradients find that direction slowly. This adds it, with a kernel that decays with the distance
 * between the jobs' likely `ends`. O(n) a call.
 */
export function timeKernel(duration: Int32Array | Float64Array, ends: readonly number[], reach = REACH): Precondition {
  const byEnd = Array.from(duration.keys()).sort((a, b) => ends[a] - ends[b]);
  const mean = [...duration].reduce((sum, time) => sum + time, 0) / duration.length;
  const size = Float64Array.from(duration, (time) => time / mean);
  const decay = byEnd.map((job, index) => Math.exp((ends[byEnd[Math.max(0, index - 1)]] - ends[job]) / (reach * mean)));
  const fromEarlier = new Float64Array(duration.length);
  return (direction) => {
    for (let index = 0, carried = 0; index < byEnd.length; index++) {
      const job = byEnd[index];
      fromEarlier[job] = carried = carried * decay[index] + size[job] * direction[job];
    }
    for (let index = byEnd.length - 1, fromLater = 0; index >= 0; index--) {
      const job = byEnd[index];
      const own = size[job] * direction[job];
      direction[job] = own + PULL * size[job] * (fromEarlier[job] + fromLater);
      fromLater = (fromLater + own) * decay[index];
    }
  };
}
