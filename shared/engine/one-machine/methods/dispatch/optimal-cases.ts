import { costAt, toJobArrays, type JobArrays } from '../../job-arrays';
import type { Problem } from '../../../problem';
import { firstComplication } from '../complications';

/** The theorems below are about lateness alone, with every job ready at 0 and no changeovers. */
export const suitsTheorems = (problem: Problem): boolean =>
  !firstComplication(problem, ['changeovers', 'releases', 'earlyCosts']);

/**
 * Whether a classic theorem shows that no sequence is cheaper than this one, which must respect `after`.
 * The theorems ignore `after` and deadlines; a sequence that is best without them, and obeys them, is best with them.
 */
export function isProvenOptimal(problem: Problem, sequence: readonly number[]): boolean {
  if (!suitsTheorems(problem)) return false;
  const ends = new Float64Array(sequence.length);
  let now = 0;
  for (const job of sequence) ends[job] = now += problem.jobs[job].duration;
  if (sequence.some((job) => ends[job] > problem.jobs[job].deadline)) return false;

  const isByDueDate = everyPair(sequence, (a, b) => problem.jobs[a].due <= problem.jobs[b].due);
  if (problem.goal === 'max-lateness') return isByDueDate;

  const jobs = toJobArrays(problem);
  const canCost = (job: number): boolean => costAt(jobs, job, now) > 0;
  const costly = sequence.filter(canCost);
  const late = costly.filter((job) => ends[job] > jobs.due[job]);
  if (late.length === 0) return true;
  if (isByDueDate && late.length === 1 && isCheapestToDelay(jobs, late[0], now)) return true;

  const costlyRunFirst = costly.every((job, position) => sequence[position] === job);
  return (
    costlyRunFirst && (everyPair(costly, (a, b) => isMorePressing(jobs, a, b)) || isAllLateByRatio(jobs, costly, ends))
  );
}

/** Smith's ratio: among late jobs, the least goes first. */
export const durationPerRate = (duration: number, rate: number): number => (rate > 0 ? duration / rate : Infinity);

const everyPair = (sequence: readonly number[], holds: (a: number, b: number) => boolean): boolean =>
  sequence.every((job, position) => position === 0 || holds(sequence[position - 1], job));

/** In every sequence, some job is at least as late as the only late job in due date sequence. */
function isCheapestToDelay({ due, lateRate, lateFee }: JobArrays, late: number, work: number): boolean {
  return due.every((date, job) => date >= work || (lateRate[job] >= lateRate[late] && lateFee[job] >= lateFee[late]));
}

/** `a` is no longer than `b` and its cost rises at least as fast. Covers equal due dates, and equal durations. */
function isMorePressing({ duration, due, lateRate, lateFee }: JobArrays, a: number, b: number): boolean {
  const feeAgrees = lateFee[b] === 0 || (due[a] === due[b] && lateFee[a] >= lateFee[b]);
  return duration[a] <= duration[b] && due[a] <= due[b] && lateRate[a] >= lateRate[b] && feeAgrees;
}

/** Ratio sequence minimises weighted lateness, which is never above tardiness and equals it when no job is early. */
function isAllLateByRatio(jobs: JobArrays, costly: readonly number[], ends: Float64Array): boolean {
  const { duration, due, lateRate, lateFee } = jobs;
  const ratio = (job: number): number => durationPerRate(duration[job], lateRate[job]);
  return (
    costly.every((job) => ends[job] >= due[job] && (lateFee[job] === 0 || duration[job] > due[job])) &&
    everyPair(costly, (a, b) => ratio(a) <= ratio(b))
  );
}
