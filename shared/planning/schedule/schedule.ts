import type { Sequences, Solution } from '../../engine/outcome';
import { topologicalOrder } from '../../engine/precedence';
import { jobCost } from '../../engine/problem';
import type { Plan, PlannedJob } from '../../project/plan';
import { placeName } from '../../project/work-centres';
import { type Area, changeoverOn, costTime, modeOn, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';

/** Timed sequences of an area, or of some of its jobs. All but `order` are by job. */
export interface Schedule {
  readonly order: readonly number[];
  readonly machine: readonly number[];
  readonly start: readonly Ticks[];
  readonly end: readonly Ticks[];
}

export const sequencesOf = ({ order, machine }: Pick<Schedule, 'order' | 'machine'>): Required<Sequences> => ({
  order,
  machines: order.map((job) => machine[job]),
});

export function toSchedule(area: Area, { order, machines, starts }: Omit<Solution, 'cost'>, timeUnit = 1): Schedule {
  const [machine, start, end] = [-1, 0, 0].map((unplaced) => area.jobs.map(() => unplaced));
  order.forEach((job, position) => {
    const on = (machine[job] = machines?.[position] ?? 0);
    start[job] = starts[position] * timeUnit;
    end[job] = timeOn(area, on).after(start[job], modeOn(area.jobs[job], on).duration);
  });
  return { order, machine, start, end };
}

/** For each job, the one before it on its machine, or -1. */
export function previousOnMachine(
  { machines, jobs }: Area,
  { order, machine }: Pick<Schedule, 'order' | 'machine'>,
): number[] {
  const [last, previous] = [machines.map(() => -1), jobs.map(() => -1)];
  for (const job of order) {
    previous[job] = last[machine[job]];
    if (!machines[machine[job]].unlimited) last[machine[job]] = job;
  }
  return previous;
}

/** The jobs as near to `wanted` as their links allow, each also behind its `previous`. Short if that makes a circle. */
export function linkedOrder({ jobs }: Area, wanted: readonly number[], previous?: readonly number[]): number[] {
  const rank = jobs.map(() => -1);
  wanted.forEach((job, position) => (rank[job] = position));
  const links = wanted.map((job) => ({
    after: [...jobs[job].after, previous?.[job] ?? -1]
      .map((other) => rank[other] ?? -1)
      .filter((position) => position >= 0),
  }));
  return topologicalOrder({ jobs: links }).map((position) => wanted[position]);
}

/** Merges the machines' sequences, which `order` holds one after another, by time. */
export function inTimeOrder(area: Area, schedule: Schedule): Schedule {
  const { start, end } = schedule;
  if (area.standsAlone) return schedule;
  const byTime = [...schedule.order].sort((a, b) => start[a] - start[b] || end[a] - end[b]);
  const order = linkedOrder(area, byTime, previousOnMachine(area, schedule));
  return { ...schedule, order: order.length === byTime.length ? order : linkedOrder(area, byTime) };
}

const positionsByPlan = new WeakMap<readonly PlannedJob[], ReadonlyMap<string, number>>();

/** The schedule that the plan gives those of the area's jobs that it has on a machine that can still run them. */
export function plannedSchedule(area: Area, { jobs: planned }: Pick<Plan, 'jobs'>): Schedule {
  const positionOf = positionsByPlan.get(planned) ?? new Map(planned.map(({ key }, position) => [key, position]));
  positionsByPlan.set(planned, positionOf);
  const names = area.machines.map(placeName);
  const rows = area.jobs.flatMap(({ source, modes }, job) => {
    const position = positionOf.get(source.key);
    if (position === undefined) return [];
    const row = planned[position];
    const onCentre = modes.filter(({ machine }) => area.machines[machine].machine === row.machine);
    const mode = onCentre.find(({ machine }) => names[machine] === placeName(row)) ?? onCentre[0];
    return mode ? { job, position, machine: mode.machine, start: area.axis.ticksAt(row.start) } : [];
  });
  rows.sort((a, b) => a.position - b.position);
  const timed = {
    order: rows.map(({ job }) => job),
    machines: rows.map(({ machine }) => machine),
    starts: rows.map(({ start }) => start),
  };
  // A plan from before the plan start moved has starts under 0, where an area has no calendar.
  const schedule = toSchedule(area, { ...timed, starts: timed.starts.map((start) => Math.max(0, start)) });
  const start = [...schedule.start];
  for (const row of rows) start[row.job] = row.start;
  return inTimeOrder(area, { ...schedule, start });
}

/** For each job with a due date, the one whose end is held against it: itself, or the last of its order to end. */
export function decidingJobs({ jobs, jointEnds }: Area, { end }: Schedule): number[] {
  const deciding = [...jobs.keys()];
  for (const members of jointEnds) deciding[members[0]] = members.reduce((a, b) => (end[b] > end[a] ? b : a));
  return deciding;
}

/** What a changeover of this length costs on the machine. A forbidden one has no price: it breaks a rule. */
export const changeoverCost = ({ machines }: Area, machine: number, ticks: Ticks): number =>
  ticks === Infinity ? 0 : ticks * (machines[machine].changeovers?.rate ?? 0);

export function scheduleCost(area: Area, schedule: Schedule): number {
  const { goal, jobs } = area;
  const [deciding, previous] = [decidingJobs(area, schedule), previousOnMachine(area, schedule)];
  let [cost, changeovers] = [goal === 'max-lateness' ? -Infinity : 0, 0];
  for (const index of schedule.order) {
    const [job, machine] = [jobs[index], schedule.machine[index]];
    const own = jobCost(goal, job, costTime(area, job).workedAt(schedule.end[deciding[index]]));
    cost = goal === 'max-lateness' ? Math.max(cost, own) : cost + own;
    changeovers += changeoverCost(area, machine, changeoverOn(area, machine, previous[index], index));
  }
  if (goal === 'jit' || goal === 'tardiness') return cost + changeovers;
  return cost === -Infinity ? 0 : cost;
}
