import type { JobArrays } from '../job-arrays';
import type { Label } from './labels';

/**
 * On a machine that may not wait, a label is one moment, and sooner is not always better. One label still beats another
 * if it saves more than the other's moment could be worth to the jobs that are `left`, in whichever sequence they run.
 */
export function unbeatenMoments(
  labels: Label[],
  left: readonly number[],
  jobs: JobArrays,
  longest: Float64Array,
  isWorstCase: boolean,
): Label[] {
  labels.sort((a, b) => a.from - b.from);
  const soonest = labels[0].from;
  const mostWork = left.reduce((sum, job) => sum + jobs.duration[job] + longest[job], 0);
  const lastEnd = labels[labels.length - 1].from + mostWork;
  // A delay of all the jobs that are left costs between these two rates, plus at most `fees`.
  let [leastRate, mostRate, fees, allReleased, firstDeadline] = [0, 0, 0, 0, Infinity];
  for (const job of left) {
    const rateFrom = (end: number): number =>
      end < jobs.earlyBefore[job] ? -jobs.earlyRate[job] : end < jobs.due[job] ? 0 : jobs.lateRate[job];
    leastRate += rateFrom(soonest + jobs.duration[job]);
    mostRate += rateFrom(lastEnd - 1);
    if (soonest + jobs.duration[job] <= jobs.due[job] && jobs.due[job] < lastEnd) fees += jobs.lateFee[job];
    allReleased = Math.max(allReleased, jobs.release[job]);
    firstDeadline = Math.min(firstDeadline, jobs.deadline[job]);
  }
  const sweep = (sorted: Label[], rate: number, risk: number, isSafe: (moment: number) => boolean): Label[] => {
    let toBeat = Infinity;
    return sorted.filter(({ from, cost }) => {
      const worth = cost + rate * (from - soonest);
      if (worth >= toBeat) return false;
      if (isSafe(from)) toBeat = Math.min(toBeat, worth + risk);
      return true;
    });
  };
  const kept = sweep(labels, isWorstCase ? 0 : leastRate, 0, (moment) => moment >= allReleased);
  if (isWorstCase) return kept;
  return sweep(kept.reverse(), mostRate, fees, (moment) => moment + mostWork <= firstDeadline);
}
