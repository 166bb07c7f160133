import type { Sequences } from '../../engine/outcome';
import type { Changeovers, Job as EngineJob, Goal } from '../../engine/problem';
import type { Mode, OpenPeriods, Operation } from '../../engine/shop-problem';
import { type WorkingTime, workingTimeOf } from '../../engine/working-time';
import type { Instant, PlannedJob } from '../../project/plan';
import type { Job, Place, ShopWithPlan } from '../../project/project';
import type { Axis, Ticks } from './axis';

export interface Hold {
  readonly kind: NonNullable<PlannedJob['held']>;
  /** The job starts at its machine's first open moment from here on. */
  readonly at: Ticks;
  /** Those of the job's modes that the hold leaves it. */
  readonly modes: readonly Mode[];
}

export interface DueDate {
  readonly instant: Instant;
  /** Only for a whole day. */
  readonly dayStart?: Instant;
  /** On time between these working times. The job's `earlyBefore` and `due` are sooner by the safety margin. */
  readonly from: Ticks;
  readonly to: Ticks;
}

/** A job in ticks. Its release and deadline are its own: the hold is kept apart, so that messages can name each. */
export interface AreaJob extends EngineJob, Omit<Operation, 'pin'> {
  readonly source: Job;
  readonly hold?: Hold;
  readonly date?: DueDate;
  readonly releaseInstant: Instant;
  readonly deadlineInstant?: Instant;
}

export interface AreaMachine extends Place {
  readonly calendar: number;
  readonly unlimited: boolean;
  readonly changeovers?: Changeovers;
}

/**
 * Work centres that jobs or tools link, in exact integers that are not yet divided by their common divisor. With one
 * calendar and no lag, its axis is that calendar's working time, on which it never closes.
 */
export interface Area {
  readonly goal: Goal;
  readonly noIdle: boolean;
  /** One machine, with nothing that the one-machine methods do not know. */
  readonly standsAlone: boolean;
  readonly axis: Axis;
  readonly calendars: readonly OpenPeriods[];
  /** The calendars are true up to here. */
  readonly horizon: Ticks;
  readonly machines: readonly AreaMachine[];
  /** Only those that two machines could want at once. */
  readonly tools: readonly { readonly name: string; readonly count: number }[];
  readonly jobs: readonly AreaJob[];
  /** The last operations of orders that have several. The first of each has the order's date. */
  readonly jointEnds: readonly (readonly number[])[];
  /** What the floor does now. */
  readonly present?: Required<Sequences>;
}

export interface CompiledShop {
  readonly shop: ShopWithPlan;
  readonly areas: readonly Area[];
  /** An area's cost is this many times the planner's. */
  readonly costScale: number;
  readonly notices: readonly string[];
}

export const hasDueDates = ({ jobs }: Area): boolean => jobs.some((job) => job.due !== Infinity);

export const withJobs = (area: Area, change: (job: AreaJob, index: number) => AreaJob): Area => ({
  ...area,
  jobs: area.jobs.map(change),
});

export const timeOn = ({ calendars, machines }: Area, machine: number): WorkingTime =>
  workingTimeOf(calendars[machines[machine].calendar]);

/** The working time in which the job's earliness and lateness count. */
export const costTime = ({ calendars }: Area, job: AreaJob): WorkingTime => workingTimeOf(calendars[job.costCalendar]);

export const modesOf = ({ hold, modes }: AreaJob): readonly Mode[] => hold?.modes ?? modes;

export const modeOn = ({ modes }: AreaJob, machine: number): Mode =>
  modes.find((mode) => mode.machine === machine) ?? modes[0];

export const heldStart = (area: Area, { at }: Hold, machine: number): Ticks => timeOn(area, machine).nextOpening(at);

/** Infinity if it is forbidden. `from` is -1 for a machine's first job. */
export function changeoverOn({ machines, jobs }: Area, machine: number, from: number, to: number): Ticks {
  const { changeovers } = machines[machine];
  if (!changeovers) return 0;
  return (from < 0 ? changeovers.initial : changeovers.between[jobs[from].family])[jobs[to].family];
}

export function followersOf({ jobs }: Area): number[][] {
  const followers: number[][] = jobs.map(() => []);
  jobs.forEach(({ after }, job) => after.forEach((earlier) => followers[earlier].push(job)));
  return followers;
}

/** These jobs, then all that the links lead to from them. */
export function reachedFrom(jobs: Iterable<number>, links: (job: number) => readonly number[]): Set<number> {
  const reached = new Set(jobs);
  for (const job of reached) for (const linked of links(job)) reached.add(linked);
  return reached;
}

/** The jobs whose latest end this one's date is held against. */
export const endingWith = ({ jointEnds }: Area, job: number): readonly number[] =>
  jointEnds.find((members) => members.includes(job)) ?? [job];

export function findJob(areas: readonly Area[], key: string): { index: number; area: Area; job: number } | undefined {
  for (const [index, area] of areas.entries()) {
    const job = area.jobs.findIndex(({ source }) => source.key === key);
    if (job >= 0) return { index, area, job };
  }
  return undefined;
}
