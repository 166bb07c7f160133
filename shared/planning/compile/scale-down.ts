import { greatestCommonDivisor } from '../../engine/common-divisor';
import type { Solution } from '../../engine/outcome';
import type { Goal, Job, Problem } from '../../engine/problem';
import { type Queue, type QueuedJob, type Timing, heldDeadline, heldRelease } from './queue';

/** What the engine sees of a queue, and the ticks and the queue's cost in each of its units. */
export interface Scaled {
  readonly problem: Problem;
  readonly timeUnit: number;
  readonly costUnit: number;
}

/** Turns a hold into a window with no room, and drops what the goal ignores, so that it cannot refine the units. */
function essentials(goal: Goal, job: QueuedJob): Job {
  const { duration, due } = job;
  const isPriced = due !== Infinity && (goal === 'jit' || goal === 'tardiness');
  const earlyRate = isPriced && goal === 'jit' ? job.earlyRate : 0;
  // No job ends before 0, so any time up to then serves.
  const earlyBefore = earlyRate > 0 ? Math.max(job.earlyBefore, Math.min(due, 0)) : due;
  return {
    duration,
    earlyBefore: due === Infinity ? -Infinity : earlyBefore,
    due,
    earlyRate,
    lateRate: isPriced ? job.lateRate : 0,
    lateFee: isPriced ? job.lateFee : 0,
    release: heldRelease(job),
    deadline: heldDeadline(job),
    family: job.family,
    after: job.after,
  };
}

const commonDivisor = (divisor: number, value: number): number =>
  divisor === 1 || !Number.isFinite(value) ? divisor : greatestCommonDivisor(value, divisor);

/** The coarsest units that are still exact: the engine's proofs take time in proportion to the length of the plan. */
function inCoarsestUnits(queue: Queue): Scaled {
  const { goal, noIdle, changeovers, presentOrder } = queue;
  const jobs = queue.jobs.map((job) => essentials(goal, job));
  const rows = changeovers ? [changeovers.initial, ...changeovers.between] : [];
  let [timeUnit, priceUnit] = [rows.flat().reduce(commonDivisor, 0), 0];
  for (const job of jobs) {
    timeUnit = [job.duration, job.earlyBefore, job.due, job.release, job.deadline].reduce(commonDivisor, timeUnit);
  }
  timeUnit ||= 1;
  for (const job of jobs) {
    priceUnit = [job.earlyRate * timeUnit, job.lateRate * timeUnit, job.lateFee].reduce(commonDivisor, priceUnit);
  }
  priceUnit ||= 1;
  const isCounted = goal === 'late-jobs' || goal === 'max-lateness';
  const [initial, ...between] = rows.map((row) => row.map((ticks) => ticks / timeUnit));
  const scaledJob = (job: Job): Job => ({
    duration: job.duration / timeUnit,
    earlyBefore: job.earlyBefore / timeUnit,
    due: job.due / timeUnit,
    earlyRate: (job.earlyRate * timeUnit) / priceUnit,
    lateRate: isCounted ? 1 : (job.lateRate * timeUnit) / priceUnit,
    lateFee: job.lateFee / priceUnit,
    release: job.release / timeUnit,
    deadline: job.deadline / timeUnit,
    family: job.family,
    after: job.after,
  });
  return {
    problem: {
      goal,
      noIdle,
      jobs: jobs.map(scaledJob),
      changeovers: changeovers && { initial, between },
      presentOrder,
    },
    timeUnit,
    costUnit: goal === 'max-lateness' ? timeUnit : priceUnit,
  };
}

const scaledQueues = new WeakMap<Queue, Scaled>();

export function scaleDown(queue: Queue): Scaled {
  let scaled = scaledQueues.get(queue);
  if (!scaled) scaledQueues.set(queue, (scaled = inCoarsestUnits(queue)));
  return scaled;
}

export const scaleUp = ({ order, starts }: Solution, { timeUnit }: Scaled): Timing => ({
  order,
  starts: starts.map((start) => start * timeUnit),
});
