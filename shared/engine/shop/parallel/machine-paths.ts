import { jobCost, totalWork, type Job } from '../../problem';
import type { ParallelProblem } from './identical-machines';

/** One machine's work from time 0 on, without waiting. In a relaxation a job may come twice, or never. */
export interface Path {
  readonly jobs: readonly number[];
  readonly ends: readonly number[];
  readonly cost: number;
}

/** The paths that a relaxation allows. */
export interface Paths {
  /** In elementary steps, for one call of `cheapest`. */
  readonly size: number;
  /** The path whose cost, less the multipliers of its jobs, is least; nothing if there is no path. */
  cheapest(multipliers: Float64Array): Path | undefined;
}

export const costOfEnd = (job: Job, end: number): number => jobCost('tardiness', job, end);

/** In some best plan no job could start sooner on another machine. That limits every end, and every machine's load. */
export function endLimits(problem: ParallelProblem): { lastEnd: number[]; leastLoad: number; mostLoad: number } {
  const [work, machines] = [totalWork(problem), problem.machines];
  const lastEnd = problem.jobs.map(({ duration }) => Math.floor((work - duration) / machines) + duration);
  const longest = problem.jobs.map((job) => job.duration).sort((a, b) => b - a);
  const overhang = longest.slice(0, machines - 1).reduce((sum, duration) => sum + duration, 0);
  return { lastEnd, leastLoad: Math.ceil((work - overhang) / machines), mostLoad: Math.max(...lastEnd) };
}
