import { clockFor } from '../../calendar/working-clock';
import { HOUR_SECONDS } from '../../calendar/zone';
import { withoutDust } from '../../project/exact-numbers';
import { groupBy } from '../../project/group-by';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { groupNames, membersOf, workCentreNamed } from '../../project/work-centres';
import { timelineFaults } from '../validate/timeline-faults';
import { dayEdges } from './day-edges';
import { neededBy } from './needed-by';

/** Lengths are working hours, or the units of a plain plan. */
export interface DayLoad {
  readonly from: Instant;
  readonly to: Instant;
  /** Of all its machines together, and 0 where they are unlimited. */
  readonly capacity: number;
  readonly work: number;
  readonly changeover: number;
  /** The work that must end on this day for its order to be on time. The first day has all that is overdue. */
  readonly due: number;
}

export interface Load {
  readonly kind: 'plant' | 'group' | 'work-centre' | 'tool';
  readonly name: string;
  /** Of machines or tools. Infinity if they are unlimited. */
  readonly count: number;
  /** Those that it consists of, or on which the tool is used. */
  readonly centres: readonly string[];
  readonly jobs: readonly PlannedJob[];
  readonly days: readonly DayLoad[];
}

const AMOUNTS = ['capacity', 'work', 'changeover', 'due'] as const;

type Stretch = readonly [from: number, to: number];

/** How much of the stretches, which may overlap, lies between each edge and the next. */
function spread(stretches: readonly Stretch[], edges: readonly number[]): number[] {
  const totals = edges.slice(1).map(() => 0);
  let first = 0;
  for (const [from, to] of [...stretches].sort((a, b) => a[0] - b[0])) {
    while (edges[first + 1] <= from) first++;
    for (let day = first; day < totals.length && edges[day] < to; day++) {
      totals[day] += Math.min(to, edges[day + 1]) - Math.max(from, edges[day]);
    }
  }
  return totals;
}

/** A date at midnight belongs to the day that it ends. */
function dueByDay(
  jobs: readonly PlannedJob[],
  needed: ReadonlyMap<string, Instant>,
  edges: readonly Instant[],
): number[] {
  const totals = edges.slice(1).map(() => 0);
  const dated = jobs.flatMap(({ key, duration }) => {
    const due = needed.get(key);
    return due === undefined ? [] : { due, duration };
  });
  let day = 0;
  for (const { due, duration } of dated.sort((a, b) => a.due - b.due)) {
    while (due > edges[day + 1]) day++;
    if (day < totals.length) totals[day] += duration;
  }
  return totals;
}

/** Several work centres, added up. The hours of an unlimited one would say nothing of how full the others are. */
function combined(kind: Load['kind'], name: string, members: readonly Load[]): Load {
  const limited = members.filter(({ count }) => count < Infinity);
  const counted = limited.length > 0 ? limited : members;
  const days = counted[0].days.map((day, index) => {
    const totals = AMOUNTS.map((amount) => [
      amount,
      withoutDust(counted.reduce((sum, { days }) => sum + days[index][amount], 0)),
    ]);
    return { ...day, ...(Object.fromEntries(totals) as Record<(typeof AMOUNTS)[number], number>) };
  });
  return {
    kind,
    name,
    count: counted.reduce((sum, { count }) => sum + count, 0),
    centres: counted.flatMap(({ centres }) => centres),
    jobs: counted.flatMap(({ jobs }) => jobs),
    days,
  };
}

/** A tool has no calendar. It is measured by that of its work centres which is open longest. */
function measurer(shop: Shop, plan: Plan): (kind: Load['kind'], name: string, jobs: readonly PlannedJob[]) => Load {
  const { timeline } = shop;
  const [edges, needed] = [dayEdges(plan), neededBy(shop, plan)];
  const end = edges[edges.length - 1];
  return (kind, name, jobs) => {
    const centres = kind === 'tool' ? [...new Set(jobs.map(({ machine }) => machine))] : [name];
    const clocks = timeline.kind === 'dated' ? centres.map((centre) => clockFor(timeline, centre)) : [];
    const clock = clocks.sort((a, b) => b.workingTime(end) - a.workingTime(end)).at(0);
    const worked = (instant: Instant): number => clock?.workingTime(Math.max(instant, plan.start)) ?? instant;
    const length = (time: number): number => withoutDust(clock ? time / HOUR_SECONDS : time);
    const workedEdges = edges.map(worked);
    const work = spread(
      jobs.map((job) => [worked(job.start), worked(job.end)]),
      workedEdges,
    );
    const changeover = spread(
      kind === 'tool' ? [] : jobs.map((job) => [worked(job.changeoverStart), worked(job.start)]),
      workedEdges,
    );
    const { count = 1 } = workCentreNamed(shop, name);
    const days = dueByDay(jobs, needed, edges).map((due, day) => ({
      from: edges[day],
      to: edges[day + 1],
      capacity: count === 'unlimited' ? 0 : count * length(workedEdges[day + 1] - workedEdges[day]),
      work: length(work[day]),
      changeover: length(changeover[day]),
      due: withoutDust(due),
    }));
    return { kind, name, count: count === 'unlimited' ? Infinity : count, centres, jobs, days };
  };
}

/**
 * Work against capacity, by the shop's calendars, for each day up to the plan's end: of the whole plant if it has
 * several work centres, of each group followed by its members, of the other work centres, and of the tools.
 */
export function workLoad(shop: Shop, plan: Plan): Load[] {
  const { timeline } = shop;
  if ((timeline.kind === 'plain') !== (plan.zone === undefined) || timelineFaults(timeline).length) return [];
  const measure = measurer(shop, plan);
  const jobsOn = new Map(groupBy(plan.jobs, ({ machine }) => machine).map((jobs) => [jobs[0].machine, jobs]));
  // A member without work still adds to its group's capacity.
  const members = groupNames(shop)
    .map((group) => membersOf(shop, group))
    .filter((names) => names.some((name) => jobsOn.has(name)));
  const centres = [...new Set([...plan.machines, ...members.flat()])].map((name) =>
    measure('work-centre', name, jobsOn.get(name) ?? []),
  );
  const groupOf = ({ name }: Load): string | undefined => workCentreNamed(shop, name).group;
  const grouped = groupBy(centres, (centre) => groupOf(centre) ?? `centre ${centre.name}`).flatMap((same) =>
    same.length > 1 ? [combined('group', groupOf(same[0]) ?? '', same), ...same] : same,
  );
  const uses = plan.jobs.flatMap((job) => job.tools?.map((tool) => ({ tool, job })) ?? []);
  const tools = groupBy(uses, ({ tool }) => tool).map((same) =>
    measure(
      'tool',
      same[0].tool,
      same.map(({ job }) => job),
    ),
  );
  return [...(centres.length > 1 ? [combined('plant', '', centres)] : []), ...grouped, ...tools];
}

/** From 0 to 1, with changeovers. */
export function shareUsed(days: readonly DayLoad[]): number {
  const capacity = days.reduce((sum, day) => sum + day.capacity, 0);
  return capacity && days.reduce((sum, day) => sum + day.work + day.changeover, 0) / capacity;
}
