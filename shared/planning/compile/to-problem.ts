import type { Changeovers, Goal, Job, Problem } from '../../engine/problem';
import type { ShopProblem } from '../../engine/shop-problem';
import { type Area, type AreaJob, modesOf } from './area';

/** The ticks in one of the engine's units of time, and the area's cost in one of its units of price. */
export interface Units {
  readonly time: number;
  readonly price: number;
}

const TICKS: Units = { time: 1, price: 1 };

/** Drops what the goal ignores, so that it cannot refine the units. */
export function essentials(goal: Goal, job: AreaJob): Job {
  const { due } = job;
  const isPriced = due !== Infinity && (goal === 'jit' || goal === 'tardiness');
  const earlyRate = isPriced && goal === 'jit' ? job.earlyRate : 0;
  // No job ends before 0, so any time up to then serves.
  const earlyBefore = earlyRate > 0 ? Math.max(job.earlyBefore, Math.min(due, 0)) : due;
  return {
    duration: job.hold ? Math.min(...job.hold.modes.map(({ duration }) => duration)) : job.duration,
    earlyBefore: due === Infinity ? -Infinity : earlyBefore,
    due,
    earlyRate,
    lateRate: isPriced ? job.lateRate : 0,
    lateFee: isPriced ? job.lateFee : 0,
    release: job.release,
    deadline: job.deadline,
    family: job.family,
    after: job.after,
  };
}

function engineJob(goal: Goal, source: AreaJob, { time, price }: Units): Job {
  const job = essentials(goal, source);
  return {
    duration: job.duration / time,
    earlyBefore: job.earlyBefore / time,
    due: job.due / time,
    earlyRate: (job.earlyRate * time) / price,
    lateRate: goal === 'late-jobs' || goal === 'max-lateness' ? 1 : (job.lateRate * time) / price,
    lateFee: job.lateFee / price,
    release: job.release / time,
    deadline: job.deadline / time,
    family: job.family,
    after: job.after,
  };
}

function changeoverScaler(goal: Goal, { time, price }: Units): (table?: Changeovers) => Changeovers | undefined {
  const row = (cells: readonly number[]): number[] => cells.map((ticks) => ticks / time);
  const shared = new Map<Changeovers['between'], Changeovers['between']>();
  return (table) => {
    if (!table) return undefined;
    const between = shared.get(table.between) ?? (time === 1 ? table.between : table.between.map(row));
    shared.set(table.between, between);
    const rate = goal === 'jit' || goal === 'tardiness' ? table.rate : undefined;
    return { initial: row(table.initial), between, ...(rate && { rate: (rate * time) / price }) };
  };
}

/** Any area as a shop, even one that stands alone. */
export function toShopProblem(area: Area, units = TICKS): ShopProblem {
  const { goal, present } = area;
  const scaled = (ticks: number): number => ticks / units.time;
  const changeoversOf = changeoverScaler(goal, units);
  return {
    goal,
    noIdle: false,
    jobs: area.jobs.map((job) => engineJob(goal, job, units)),
    presentOrder: present?.order,
    shop: {
      calendars:
        units.time === 1
          ? area.calendars
          : area.calendars.map(({ opens, closes }) => ({ opens: opens.map(scaled), closes: closes.map(scaled) })),
      machines: area.machines.map(({ calendar, unlimited, changeovers }) => ({
        calendar,
        unlimited,
        changeovers: changeoversOf(changeovers),
      })),
      toolCounts: area.tools.map(({ count }) => count),
      operations: area.jobs.map((job) => ({
        modes: modesOf(job).map(({ machine, duration }) => ({ machine, duration: scaled(duration) })),
        lag: scaled(job.lag),
        tools: job.tools,
        pin: job.hold && scaled(job.hold.at),
        costCalendar: job.costCalendar,
      })),
      jointEnds: area.jointEnds,
      presentMachines: present?.machines,
    },
  };
}

/** What the engine sees of an area. On one machine, a hold is a release and a deadline that leave no room. */
export function toProblem(area: Area, units = TICKS): Problem {
  if (!area.standsAlone) return toShopProblem(area, units);
  const { goal, noIdle, machines, present } = area;
  const withWindow = (job: AreaJob): AreaJob =>
    job.hold
      ? {
          ...job,
          release: Math.max(job.release, job.hold.at),
          deadline: Math.min(job.deadline, job.hold.at + job.duration),
        }
      : job;
  return {
    goal,
    noIdle,
    jobs: area.jobs.map((job) => engineJob(goal, withWindow(job), units)),
    changeovers: changeoverScaler(goal, units)(machines[0].changeovers),
    presentOrder: present?.order,
  };
}
