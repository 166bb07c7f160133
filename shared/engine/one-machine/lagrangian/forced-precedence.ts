import type { JobArrays } from '../job-arrays';
import type { Problem } from '../../problem';
import type { EndWindows } from './end-windows';
import { tieRanks } from './tie-ranks';

/** `sequence[first * count + second]` is 1 where `first` runs somewhere before `second`. */
export type Precedences = Uint8Array;

/** Whether jobs can be swapped and moved freely, and none gains by ending later. */
export function hasForcedPrecedences(problem: Problem, jobs: JobArrays): boolean {
  return (
    !problem.changeovers &&
    jobs.earlyRate.every((rate) => rate === 0) &&
    problem.jobs.every((job) => job.release === 0 && job.deadline === Infinity && job.after.length === 0)
  );
}

/**
 * Pairs whose sequence is known in the plan that `tieRanks` spares, by the rules of Emmons as Rinnooy Kan, Lageweg and
 * Lenstra extend them. Narrows `windows` to match. O(n²) a sweep.
 */
export function* findForcedPrecedences(jobs: JobArrays, windows: EndWindows): Generator<void, Precedences, void> {
  const { count, duration, due, lateRate, lateFee, horizon } = jobs;
  const { earliest, latest } = windows;
  const ranks = tieRanks(jobs);
  const precedes = new Uint8Array(count * count);
  const workUpTo = duration.slice();
  const workAfter = new Float64Array(count);

  // Were `second` before `first`, putting it in the place of `first` would cost less, or tie with a higher rank there.
  const mustLead = (first: number, second: number): boolean => {
    const winsTies = ranks[first] < ranks[second];
    if (winsTies && due[second] >= latest[first]) return true;
    if (lateFee[second] > 0 || lateRate[first] < lateRate[second]) return false;
    if (winsTies) return duration[first] <= duration[second] || due[second] >= latest[first] - duration[second];
    if (duration[first] > duration[second] || due[first] >= earliest[second]) return false;
    return lateRate[first] > lateRate[second] || (lateRate[first] > 0 && duration[first] < duration[second]);
  };

  const sweep = (): boolean => {
    let grew = false;
    for (let first = 0; first < count; first++) {
      for (let second = 0; second < count; second++) {
        if (first === second || precedes[first * count + second] || precedes[second * count + first]) continue;
        if (!mustLead(first, second)) continue;
        precedes[first * count + second] = 1;
        workUpTo[second] += duration[first];
        workAfter[first] += duration[second];
        earliest[second] = Math.max(earliest[second], workUpTo[second]);
        latest[first] = Math.min(latest[first], horizon - workAfter[first]);
        grew = true;
      }
    }
    return grew;
  };
  while (sweep()) yield;
  return precedes;
}
