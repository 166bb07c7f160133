import type { ShopFloor } from './shop-problem';

export const GOALS = ['jit', 'tardiness', 'late-jobs', 'max-lateness'] as const;
export type Goal = (typeof GOALS)[number];

/**
 * One job, in whole units of working time counted from the plan start.
 * A pin is a release and a deadline that leave no room; see `isPinned`.
 */
export interface Job {
  /** Zero or more. */
  readonly duration: number;
  /** Ending before this is early. Equal to `due` unless a whole day is on time; -Infinity without a due date. */
  readonly earlyBefore: number;
  /** Ending after this is late: a due date may be missed, at a cost. Negative when overdue; Infinity for none. */
  readonly due: number;
  readonly earlyRate: number;
  readonly lateRate: number;
  readonly lateFee: number;
  /** May not start before; zero or more. */
  readonly release: number;
  /** Must end by: a deadline may not be missed. Infinity for none. */
  readonly deadline: number;
  /** Index into the changeover table; 0 without one. */
  readonly family: number;
  /** Indices of the jobs that must end first. Never circular. */
  readonly after: readonly number[];
}

/** Time that the machine needs before a job starts. It may pass before the job's release. Infinity forbids the change. */
export interface Changeovers {
  /** `initial[family]`: from the machine's present state. */
  readonly initial: readonly number[];
  /** `between[from][to]`. The triangle inequality need not hold, nor need the diagonal be zero. */
  readonly between: readonly (readonly number[])[];
  /** What a unit of changeover costs, if anything. Only under `jit` and `tardiness`. */
  readonly rate?: number;
}

/** Job indices in running order, each exactly once. */
export type Order = ArrayLike<number>;

/** One machine's queue or, with `shop`, the work of linked machines. Every finite number is an integer, and every plan's cost is exact in a double. */
export interface Problem {
  readonly goal: Goal;
  /** The machine starts at 0 and never waits. */
  readonly noIdle: boolean;
  /** At least one. */
  readonly jobs: readonly Job[];
  readonly changeovers?: Changeovers;
  /** The sequence now on the floor. `auto` and `search` start from it, and keep it unless another is cheaper. */
  readonly presentOrder?: readonly number[];
  readonly shop?: ShopFloor;
}

/** A job with the design's defaults for all that is left out. */
export function makeJob(fields: Partial<Job> & Pick<Job, 'duration'>): Job {
  return {
    duration: fields.duration,
    earlyBefore: fields.earlyBefore ?? (Number.isFinite(fields.due) ? Number(fields.due) : -Infinity),
    due: fields.due ?? Infinity,
    earlyRate: fields.earlyRate ?? 1,
    lateRate: fields.lateRate ?? 1,
    lateFee: fields.lateFee ?? 0,
    release: fields.release ?? 0,
    deadline: fields.deadline ?? Infinity,
    family: fields.family ?? 0,
    after: fields.after ?? [],
  };
}

export const isPinned = (job: Job): boolean => job.release + job.duration === job.deadline;

export const totalWork = (problem: Pick<Problem, 'jobs'>): number =>
  problem.jobs.reduce((sum, job) => sum + job.duration, 0);

/** The changeover before job `to`; `from` is -1 for the first job. */
export function changeoverTime({ jobs, changeovers }: Problem, from: number, to: number): number {
  if (!changeovers) return 0;
  return (from < 0 ? changeovers.initial : changeovers.between[jobs[from].family])[jobs[to].family];
}

/**
 * What a job costs when it ends at `end`. A plan costs the sum over its jobs, except under `max-lateness`,
 * where it costs the largest (0 if no job has a due date).
 */
export function jobCost(goal: Goal, job: Job, end: number): number {
  if (goal === 'max-lateness') return end - job.due;
  if (end > job.due) return goal === 'late-jobs' ? 1 : (end - job.due) * job.lateRate + job.lateFee;
  return goal === 'jit' && end < job.earlyBefore ? (job.earlyBefore - end) * job.earlyRate : 0;
}
