import { withoutDust } from '../../project/exact-numbers';
import { groupBy } from '../../project/group-by';
import { jobRef } from '../../project/job-ref';
import { costTime, endingWith, modeOn, reachedFrom, timeOn } from '../compile/area';
import type { Ticks } from '../compile/axis';
import { Timetable } from '../schedule/timetable';
import type { ChainLink, LateChain } from './explanation';
import { type PlannedArea, jobAhead } from './planned-area';

/**
 * The plan with these jobs moved to the first idle time that holds them. Under `jit` they are pulled up to the one that
 * really waits, which would otherwise seem not to wait at all.
 */
function withJobsAdvanced({ area, schedule }: PlannedArea, jobs: ReadonlySet<number>): Timetable {
  const timetable = new Timetable(area, schedule);
  for (const job of schedule.order.filter((other) => jobs.has(other) && !area.jobs[other].hold && !area.noIdle)) {
    const old = timetable.remove(job);
    const limits = { lastIndex: old.index };
    const slot =
      timetable.closesUp(old) &&
      timetable.earliestSlot(job, modeOn(area.jobs[job], old.machine), timetable.readyAt(job), limits);
    timetable.place(job, slot && slot.start < old.start ? slot : old);
  }
  return timetable;
}

function linkOf({ area, planned }: PlannedArea, timetable: Timetable, job: number): ChainLink {
  const { axis } = area;
  const { after, lag, release, hold, tools, source } = area.jobs[job];
  const [machine, start, ready] = [timetable.machine[job], timetable.start[job], timetable.readyAt(job)];
  const time = timeOn(area, machine);
  const worked = (from: Ticks, to: Ticks): Ticks =>
    Math.max(0, time.workedAt(Math.min(to, start)) - time.workedAt(Math.max(from, ready)));
  const length = (ticks: Ticks): number => withoutDust(ticks / axis.ticksPerUnit);
  const covered = (jobs: readonly number[]): Ticks =>
    jobs.reduce((sum, other) => sum + worked(timetable.start[other], timetable.end[other]), 0);

  const onMachine = timetable.sequences[machine].filter(
    (other) => timetable.end[other] > ready && timetable.start[other] < start,
  );
  const [scarce] = tools
    .map((tool) => ({ tool, holders: timetable.tools.during(tool, ready, start) }))
    .filter(({ holders }) =>
      holders.some(
        (other) => timetable.machine[other] !== machine && time.earliestStart(timetable.end[other], 1) >= start,
      ),
    );
  const changeovers = [...onMachine, job].reduce((sum, other) => sum + planned[other].changeover, 0);
  const wait = hold ? 0 : length(worked(ready, start));
  return {
    ...jobRef(source),
    machine: planned[job].machine,
    unit: planned[job].unit,
    operation: source.operation,
    duration: planned[job].duration,
    lag: length(lag),
    release:
      release > 0 && after.every((earlier) => timetable.end[earlier] + lag < release)
        ? axis.startAt(release)
        : undefined,
    held: hold?.kind,
    wait,
    behind: wait > 0 ? (scarce?.holders ?? onMachine).map((other) => jobAhead(planned[other])) : [],
    tool: wait > 0 && scarce ? area.tools[scarce.tool].name : undefined,
    idle: scarce ? 0 : Math.max(0, withoutDust(wait - length(covered(onMachine)) - changeovers)),
  };
}

function bottleneckOf(links: readonly ChainLink[]): LateChain['bottleneck'] {
  const waits = groupBy(links, ({ machine, tool }) => (tool === undefined ? `centre ${machine}` : `tool ${tool}`)).map(
    (same) => ({
      kind: same[0].tool === undefined ? ('work-centre' as const) : ('tool' as const),
      name: same[0].tool ?? same[0].machine,
      wait: withoutDust(same.reduce((sum, { wait }) => sum + wait, 0)),
    }),
  );
  return waits.filter(({ wait }) => wait > 0).sort((a, b) => b.wait - a.wait)[0];
}

/** Follows a late job back through whichever job that it waits for ends last. */
export function lateChain(floor: PlannedArea, late: number): LateChain {
  const { area, schedule } = floor;
  const ends = endingWith(area, late);
  const timetable = withJobsAdvanced(
    floor,
    reachedFrom(ends, (job) => area.jobs[job].after),
  );
  const lastOf = (jobs: readonly number[]): number =>
    jobs.reduce((a, b) => (timetable.end[b] > timetable.end[a] ? b : a));
  const links: ChainLink[] = [];
  for (let job = lastOf(ends); ; job = lastOf(area.jobs[job].after)) {
    const link = linkOf(floor, timetable, job);
    links.unshift(link);
    if (link.held || link.release !== undefined || area.jobs[job].after.length === 0) break;
  }
  const time = costTime(area, area.jobs[ends[0]]);
  const sooner = time.workedAt(schedule.end[late]) - time.workedAt(timetable.end[lastOf(ends)]);
  return { links, bottleneck: bottleneckOf(links), chosenWait: sooner / area.axis.ticksPerUnit };
}
