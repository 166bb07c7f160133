import { clockFor } from '../../calendar/working-clock';
import { HOUR_SECONDS, dayNumber, dayStart } from '../../calendar/zone';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';
import { withoutDust } from '../../project/exact-numbers';
import { timelineFaults } from '../validate/timeline-faults';

const PLAIN_BUCKETS = 30;

/** Lengths are working hours, or the units of a plain plan. */
export interface DayLoad {
  readonly from: Instant;
  readonly to: Instant;
  readonly capacity: number;
  readonly work: number;
  readonly changeover: number;
  /** The work that is due on this day. The first day has all that is overdue. */
  readonly due: number;
}

export interface MachineLoad {
  readonly machine: string;
  readonly days: readonly DayLoad[];
}

function dayEdges(start: Instant, end: Instant, zone: string): Instant[] {
  const first = dayNumber(start, zone);
  const days = Math.max(1, dayNumber(end - 1, zone) - first + 1);
  return Array.from({ length: days + 1 }, (_, day) => dayStart(first + day, zone));
}

function bucketEdges(end: Instant): Instant[] {
  const least = (end || 1) / PLAIN_BUCKETS;
  const power = 10 ** Math.floor(Math.log10(least));
  const width = power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(end / width)) + 1 }, (_, bucket) => withoutDust(bucket * width));
}

/** How much of the stretches, which are in order, lies between each edge and the next. */
function spread(stretches: readonly (readonly [number, number])[], edges: readonly number[]): number[] {
  const totals = edges.slice(1).map(() => 0);
  let first = 0;
  for (const [from, to] of stretches) {
    while (edges[first + 1] <= from) first++;
    for (let day = first; day < totals.length && edges[day] < to; day++) {
      totals[day] += Math.min(to, edges[day + 1]) - Math.max(from, edges[day]);
    }
  }
  return totals;
}

/** A due date at midnight belongs to the day that it ends. */
function dueByDay(jobs: readonly PlannedJob[], edges: readonly Instant[]): number[] {
  const totals = edges.slice(1).map(() => 0);
  const dated = jobs.flatMap(({ due, duration }) => (due === undefined ? [] : { due, duration }));
  let day = 0;
  for (const { due, duration } of dated.sort((a, b) => a.due - b.due)) {
    while (due > edges[day + 1]) day++;
    if (day < totals.length) totals[day] += duration;
  }
  return totals;
}

/** Work against capacity, by the shop's calendar, for each day up to the plan's end. A plain plan has equal buckets. */
export function workLoad({ timeline }: Shop, plan: Plan): MachineLoad[] {
  if ((timeline.kind === 'plain') !== (plan.zone === undefined) || timelineFaults(timeline).length) return [];
  const end = plan.jobs.reduce((latest, job) => Math.max(latest, job.end), plan.start);
  const edges = timeline.kind === 'plain' ? bucketEdges(end) : dayEdges(plan.start, end, timeline.zone);
  return plan.machines.map((machine) => {
    const clock = timeline.kind === 'dated' ? clockFor(timeline, machine) : undefined;
    const worked = (instant: Instant): number => clock?.workingTime(Math.max(instant, plan.start)) ?? instant;
    const length = (time: number): number => withoutDust(clock ? time / HOUR_SECONDS : time);
    const jobs = plan.jobs.filter((job) => job.machine === machine);
    const workedEdges = edges.map(worked);
    const work = spread(
      jobs.map((job) => [worked(job.start), worked(job.end)]),
      workedEdges,
    );
    const changeover = spread(
      jobs.map((job) => [worked(job.changeoverStart), worked(job.start)]),
      workedEdges,
    );
    const days = dueByDay(jobs, edges).map((due, day) => ({
      from: edges[day],
      to: edges[day + 1],
      capacity: length(workedEdges[day + 1] - workedEdges[day]),
      work: length(work[day]),
      changeover: length(changeover[day]),
      due: withoutDust(due),
    }));
    return { machine, days };
  });
}
