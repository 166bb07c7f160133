import type { Job as EngineJob, Problem } from '../../engine/problem';
import type { Instant, PlannedJob } from '../../project/plan';
import type { Job, ShopWithPlan } from '../../project/project';
import type { Axis, Ticks } from './axis';

export interface Hold {
  readonly kind: NonNullable<PlannedJob['held']>;
  readonly at: Ticks;
}

/** A job in ticks. Its release and deadline are its own: the hold is kept apart, so that messages can name each. */
export interface QueuedJob extends EngineJob {
  readonly source: Job;
  readonly hold?: Hold;
  readonly dueInstant?: Instant;
  readonly dueDayStart?: Instant;
}

/** One work centre, in exact integers that are not yet divided by their common divisor. */
export interface Queue extends Problem {
  readonly machine: string;
  readonly axis: Axis;
  readonly jobs: readonly QueuedJob[];
}

export interface CompiledShop {
  readonly shop: ShopWithPlan;
  readonly queues: readonly Queue[];
  /** A queue's cost is this many times the planner's. */
  readonly costScale: number;
  readonly notices: readonly string[];
}

/** A timed order of a queue. */
export interface Timing {
  readonly order: readonly number[];
  readonly starts: readonly Ticks[];
}

export const hasDueDates = ({ jobs }: Problem): boolean => jobs.some((job) => job.due !== Infinity);

export const withJobs = (queue: Queue, change: (job: QueuedJob, index: number) => QueuedJob): Queue => ({
  ...queue,
  jobs: queue.jobs.map(change),
});

export const heldRelease = ({ release, hold }: QueuedJob): Ticks => Math.max(release, hold?.at ?? 0);

export const heldDeadline = ({ deadline, hold, duration }: QueuedJob): Ticks =>
  Math.min(deadline, (hold?.at ?? Infinity) + duration);
