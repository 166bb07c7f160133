import { isStale } from '../../project/fingerprint';
import { jobRef } from '../../project/job-ref';
import type { ShopWithPlan } from '../../project/project';
import { type Area, type AreaJob, changeoverOn, costTime, endingWith, reachedFrom, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { type EarliestEnd, earliestEnd } from './earliest-end';
import type { EarlyCause, Explanation, LateCause } from './explanation';
import { lateChain } from './late-chain';
import { type PlannedArea, jobAhead, plannedAreas } from './planned-area';

export type { Explanation };

function lateCause(area: Area, job: number, payer: AreaJob, { work, before }: EarliestEnd): LateCause {
  const { axis, jobs } = area;
  const { duration, release, hold } = jobs[job];
  const due = payer.date?.to ?? Infinity;
  const endFrom = (start: Ticks): Ticks => costTime(area, payer).workedAt(start) + duration;
  if (due <= 0) return { kind: 'overdue' };
  if (work > due || (before.length === 0 && !hold && release === 0)) {
    return { kind: 'too-long', duration: work / axis.ticksPerUnit, available: due / axis.ticksPerUnit };
  }
  if (endFrom(release) > due || (before.length === 0 && !hold))
    return { kind: 'released-late', release: axis.startAt(release) };
  if (hold && (endFrom(hold.at) > due || before.length === 0)) return { kind: 'held', held: hold.kind };
  return { kind: 'waits-for', jobs: before.map((other) => jobRef(jobs[other].source)) };
}

/** Whether the job starts, after its changeover, as the one before it on its machine ends. */
function followsAtOnce({ area, schedule, previous }: PlannedArea, job: number): boolean {
  const machine = schedule.machine[job];
  const time = timeOn(area, machine);
  if (previous[job] < 0) return false;
  return (
    time.workedAt(schedule.start[job]) - time.workedAt(schedule.end[previous[job]]) ===
    changeoverOn(area, machine, previous[job], job)
  );
}

/** The working time by which an unbroken run of jobs could move up into the idle time before it. */
function roomBefore({ area, schedule, previous }: PlannedArea, run: readonly number[]): Ticks {
  const { start, end, machine } = schedule;
  const [first, members, time] = [run[0], new Set(run), timeOn(area, machine[run[0]])];
  const free = time.workedAt(end[previous[first]] ?? 0) + changeoverOn(area, machine[first], previous[first], first);
  return run.reduce(
    (room, job) => {
      const { hold, release, after, lag } = area.jobs[job];
      const ready = after.reduce(
        (latest, other) => (members.has(other) ? latest : Math.max(latest, end[other] + lag)),
        release,
      );
      return hold ? 0 : Math.min(room, time.workedAt(start[job]) - time.workedAt(ready));
    },
    time.workedAt(start[first]) - free,
  );
}

function explainLate(floor: PlannedArea, job: number): Explanation {
  const { area, planned, previous } = floor;
  const { axis, jobs } = area;
  const members = endingWith(area, job);
  const payer = jobs[members[0]];
  const [slowest] = members.map((member) => ({ member, ...earliestEnd(area, member) })).sort((a, b) => b.end - a.end);
  // Without any way to set its machine up, the plan is only the nearest one.
  const end = Math.min(slowest.end, floor.schedule.end[job]);
  const found = {
    earliestEnd: end === 0 ? axis.start : axis.endAt(end),
    ...((!area.standsAlone || (jobs[job].source.operation !== undefined && jobs[job].after.length > 0)) && {
      chain: lateChain(floor, job),
    }),
  };
  const leastLateness = (costTime(area, payer).workedAt(end) - (payer.date?.to ?? Infinity)) / axis.ticksPerUnit;
  if (leastLateness > 0)
    return { kind: 'late-anyway', ...found, leastLateness, cause: lateCause(area, slowest.member, payer, slowest) };
  const ahead: number[] = [];
  for (let behind = job; followsAtOnce(floor, behind); behind = previous[behind]) ahead.push(previous[behind]);
  ahead.reverse();
  const room = found.chain ? 0 : roomBefore(floor, [...ahead, job]);
  return {
    kind: 'late-in-queue',
    ...found,
    ahead: ahead.map((other) => jobAhead(planned[other])),
    ...(room > 0 && { chosenWait: room / axis.ticksPerUnit }),
  };
}

/** The jobs that a delay of this one would push, up to those that cannot, or would not gladly, move later. */
function pushedJobs(floor: PlannedArea, early: number): number[] {
  const { area, schedule, previous, followers } = floor;
  const { start, end, machine } = schedule;
  const nextOnMachine = new Map(previous.map((before, job) => [before, job]));
  const startsBy = (job: number, ready: Ticks): boolean => start[job] <= timeOn(area, machine[job]).nextOpening(ready);
  const sharesTool = (a: number, b: number): boolean =>
    area.jobs[a].tools.some((tool) => area.jobs[b].tools.includes(tool));
  const toolUsers = schedule.order.filter((job) => area.jobs[job].tools.length > 0);
  const pushedBy = (job: number): number[] => [
    ...[nextOnMachine.get(job) ?? []].flat().filter((next) => followsAtOnce(floor, next)),
    ...followers[job].filter((next) => startsBy(next, end[job] + area.jobs[next].lag)),
    ...(area.jobs[job].tools.length ? toolUsers : []).filter(
      (next) => start[next] >= end[job] && sharesTool(job, next) && startsBy(next, end[job]),
    ),
  ];
  const resists = (index: number): boolean => {
    const job = area.jobs[index];
    return job.hold !== undefined || end[index] >= job.deadline || costTime(area, job).workedAt(end[index]) >= job.due;
  };
  const reached = reachedFrom([early], pushedBy);
  const needed = new Set<number>();
  for (const job of schedule.order.filter((other) => reached.has(other) && other !== early).reverse()) {
    if (resists(job) || pushedBy(job).some((next) => needed.has(next))) needed.add(job);
  }
  return [...needed].reverse();
}

function earlyCause(floor: PlannedArea, job: number): EarlyCause {
  const { area, schedule, planned } = floor;
  const payer = area.jobs[endingWith(area, job)[0]];
  const { hold, deadline } = area.jobs[job];
  if (hold) return { kind: 'held', held: hold.kind };
  if (area.goal !== 'jit') return { kind: 'goal' };
  if (area.noIdle) return { kind: 'no-idle' };
  if (payer.earlyRate === 0) return { kind: 'free' };
  if (costTime(area, payer).workedAt(schedule.end[job]) >= payer.earlyBefore) return { kind: 'margin' };
  if (timeOn(area, schedule.machine[job]).nextOpening(schedule.end[job]) >= deadline) return { kind: 'deadline' };
  return { kind: 'pushed', by: pushedJobs(floor, job).map((other) => jobRef(planned[other])) };
}

function explainUndated({ area, planned, followers }: PlannedArea, job: number): Explanation {
  const served = [...reachedFrom([job], (other) => followers[other])].flatMap((other) => endingWith(area, other));
  const [end] = served
    .map((other) => planned[other])
    .filter(({ due }) => due !== undefined)
    .sort((a, b) => b.lateness - a.lateness);
  return end ? { kind: 'feeds', end: jobRef(end) } : { kind: 'no-due-date' };
}

/** Why a job is late or early. Nothing if the plan is older than the last edit, or does not hold the job. */
export function explainJob(shop: ShopWithPlan, key: string): Explanation | undefined {
  const { plan } = shop;
  if (!plan || isStale(shop, plan)) return undefined;
  for (const floor of plannedAreas(shop, plan)) {
    const job = floor.planned.findIndex((row) => row.key === key);
    if (job < 0) continue;
    const { due, lateness } = floor.planned[job];
    if (due === undefined) return explainUndated(floor, job);
    if (lateness === 0) return { kind: 'on-time' };
    return lateness > 0 ? explainLate(floor, job) : { kind: 'early', cause: earlyCause(floor, job) };
  }
  return undefined;
}
