import { HOUR_MS } from '../../calendar/zone';
import { changeoverTime, jobCost } from '../../engine/problem';
import { brokenRules } from '../../engine/one-machine/timing/broken-rules';
import type { BrokenRule, Instant, PlannedJob } from '../../project/plan';
import type { Ticks } from '../compile/axis';
import type { Queue, QueuedJob, Timing } from '../compile/queue';

/** Above 0 after the window, below 0 before it. */
const distanceFrom = (from: number, to: number, time: number): number =>
  time > to ? time - to : Math.min(0, time - from);

function instantsOf({ axis }: Queue, job: QueuedJob, start: Ticks, previousEnd: Instant): [Instant, Instant] {
  if (job.duration > 0) return [axis.startAt(start), axis.endAt(start + job.duration)];
  // A job of no length takes the closing time, where it is not yet late, unless it must wait for the opening.
  const instant = Math.max(
    previousEnd,
    start > job.release && job.hold?.kind !== 'pinned' ? axis.endAt(start) : axis.startAt(start),
  );
  return [instant, instant];
}

/** Gives a timed order its dates and names, and marks the rules that it breaks. */
export function dateJobs(queue: Queue, timing: Timing, costScale: number): PlannedJob[] {
  const { axis, machine, goal } = queue;
  const broken = brokenRules(queue, { ...timing, cost: 0 });
  let previousEnd = axis.start;
  return timing.order.map((index, position) => {
    const job = queue.jobs[index];
    const { source, hold, dueInstant: due, dueDayStart } = job;
    const startTicks = timing.starts[position];
    const endTicks = startTicks + job.duration;
    const [start, end] = instantsOf(queue, job, startTicks, previousEnd);
    previousEnd = end;
    const changeover = changeoverTime(queue, position > 0 ? timing.order[position - 1] : -1, index);
    const lateness = distanceFrom(job.earlyBefore, job.due, endTicks) / axis.ticksPerUnit;
    const rules: BrokenRule[] = hold && hold.at !== startTicks ? ['pinned_start', ...broken[index]] : broken[index];
    return {
      key: source.key,
      job: source.job,
      machine,
      start,
      end,
      due,
      dueDayStart,
      duration: job.duration / axis.ticksPerUnit,
      changeover: changeover / axis.ticksPerUnit,
      changeoverStart: changeover > 0 ? axis.startAt(startTicks - changeover) : start,
      lateness,
      calendarLateness:
        due === undefined || axis.zone === undefined ? lateness : distanceFrom(dueDayStart ?? due, due, end) / HOUR_MS,
      cost: due === undefined ? 0 : jobCost(goal, job, endTicks) / costScale,
      held: hold?.kind,
      broken: rules.length ? rules : undefined,
    };
  });
}
