import type { Problem } from '../problem';
import { longestChangeovers } from './changeovers';

/**
 * A problem with a summed goal, laid out for hot loops. The goal is folded into the rates, so every job costs
 * `earlyRate × time early + lateRate × time late + lateFee if late`, and every number is finite.
 */
export interface JobArrays {
  readonly count: number;
  /** Some optimal plan ends by then, whatever its sequence. */
  readonly horizon: number;
  readonly duration: Float64Array;
  readonly earlyBefore: Float64Array;
  readonly due: Float64Array;
  readonly earlyRate: Float64Array;
  readonly lateRate: Float64Array;
  readonly lateFee: Float64Array;
  readonly release: Float64Array;
  readonly deadline: Float64Array;
}

export function toJobArrays(problem: Problem): JobArrays {
  const { goal, noIdle, jobs } = problem;
  const column = (value: (job: Problem['jobs'][number]) => number): Float64Array => new Float64Array(jobs.map(value));
  const changeover = longestChangeovers(problem);
  const earlyRate = column((job) => (goal === 'jit' && job.earlyBefore > 0 ? job.earlyRate : 0));
  let [lastWait, work] = [0, 0];
  jobs.forEach((job, index) => {
    lastWait = Math.max(lastWait, job.release, earlyRate[index] > 0 ? job.earlyBefore - job.duration : 0);
    work += job.duration + changeover[index];
  });
  const horizon = work + (noIdle ? 0 : lastWait);
  return {
    count: jobs.length,
    horizon,
    duration: column((job) => job.duration),
    earlyBefore: column((job) => (job.due === Infinity ? 0 : job.earlyBefore)),
    due: column((job) => (job.due === Infinity ? horizon : job.due)),
    earlyRate,
    lateRate: column((job) => (job.due === Infinity || goal === 'late-jobs' ? 0 : job.lateRate)),
    lateFee: column((job) => (job.due === Infinity ? 0 : goal === 'late-jobs' ? 1 : job.lateFee)),
    release: column((job) => job.release),
    deadline: column((job) => Math.min(job.deadline, horizon)),
  };
}

export function costAt(jobs: JobArrays, job: number, end: number): number {
  if (end > jobs.due[job]) return (end - jobs.due[job]) * jobs.lateRate[job] + jobs.lateFee[job];
  return end < jobs.earlyBefore[job] ? (jobs.earlyBefore[job] - end) * jobs.earlyRate[job] : 0;
}

export function leastCostWithin(jobs: JobArrays, job: number, earliest: number, latest: number): number {
  return costAt(jobs, job, Math.min(latest, Math.max(earliest, jobs.due[job])));
}
