import type { Steps } from '../../../method';
import type { Problem } from '../../../problem';
import { canCostEarly, firstComplication } from '../complications';

export interface RatedJob {
  /** Its place in the problem. */
  readonly index: number;
  readonly duration: number;
  readonly earlyRate: number;
  readonly lateRate: number;
}

/** Jobs that share a due date and have no other rule. They run as one block: a gap between them never pays. */
export interface CommonDue {
  readonly jobs: readonly RatedJob[];
  /** Jobs that never cost, set aside to run last. */
  readonly costless: readonly number[];
  readonly work: number;
  readonly due: number;
  /** Ending a little before the due date is on time too. */
  readonly hasWindow: boolean;
  /** The block may start after 0, and that may pay. */
  readonly mayStartLater: boolean;
}

/** One way to solve a common due date problem. The cheapest of the sequences that it offers is optimal. */
export interface Route {
  /** About how many elementary steps it takes. */
  readonly work: number;
  steps(offer: (sequence: readonly RatedJob[]) => void): Steps;
}

/** A route whose sequences took no more than a sort to find. */
export function routeOf(...sequences: readonly (readonly RatedJob[])[]): Route {
  return {
    work: 0,
    *steps(offer): Steps {
      for (const sequence of sequences) {
        offer(sequence);
        if (sequence !== sequences.at(-1)) yield;
      }
    },
  };
}

/** The problem in this form, or the sentence that says why it has none. */
export function toCommonDue(problem: Problem): CommonDue | string {
  const { goal, noIdle } = problem;
  const rated = problem.jobs.map((job, index) => ({
    index,
    duration: job.duration,
    earlyRate: goal === 'jit' && job.earlyBefore > 0 ? job.earlyRate : 0,
    lateRate: job.due < Infinity ? job.lateRate : 0,
  }));
  const canCost = (job: RatedJob): boolean => job.earlyRate > 0 || job.lateRate > 0;
  const dated = rated.filter(canCost).map((job) => problem.jobs[job.index]);
  const { due, earlyBefore } = dated.at(0) ?? { due: 0, earlyBefore: 0 };
  const hasEarlyCosts = dated.some((job) => canCostEarly(problem, job));

  if (dated.some((job) => job.due !== due || (hasEarlyCosts && job.earlyBefore !== earlyBefore))) {
    return 'This method needs one due date for all jobs, and the jobs have different due dates.';
  }
  if (goal !== 'jit' && goal !== 'tardiness')
    return 'This method adds up early and late costs, which is not the goal here.';
  const complication = firstComplication(problem, ['changeovers', 'pins', 'releases', 'deadlines', 'after', 'fees']);
  if (complication) return complication;

  // On a machine that may not wait, a costless job is of use: it can hold the others back.
  const keepsAll = noIdle && hasEarlyCosts;
  const jobs = rated
    .filter((job) => keepsAll || canCost(job))
    .map((job) => (hasEarlyCosts ? job : { ...job, earlyRate: 0 }));
  return {
    jobs,
    costless: keepsAll ? [] : rated.filter((job) => !canCost(job)).map((job) => job.index),
    work: jobs.reduce((sum, job) => sum + job.duration, 0),
    due,
    hasWindow: hasEarlyCosts && earlyBefore < due,
    mayStartLater: hasEarlyCosts && !noIdle,
  };
}

/** A job of no duration belongs next to the due date, whatever its rate. */
export const ratePerDuration = (job: RatedJob, rate: 'earlyRate' | 'lateRate'): number =>
  job.duration > 0 ? job[rate] / job.duration : Number.MAX_VALUE;
