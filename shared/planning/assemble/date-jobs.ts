import { HOUR_MS } from '../../calendar/zone';
import { jobCost } from '../../engine/problem';
import type { Instant, PlannedJob } from '../../project/plan';
import { type Area, type AreaJob, changeoverOn, costTime, modeOn, timeOn } from '../compile/area';
import { type Schedule, changeoverCost, decidingJobs, previousOnMachine } from '../schedule/schedule';
import { brokenRules } from './broken-rules';
import { type DatedSchedule, datedSchedule } from './job-instants';

/** Above 0 after the window, below 0 before it. */
const distanceFrom = (from: number, to: number, time: number): number =>
  time > to ? time - to : Math.min(0, time - from);

function readyInstant({ axis }: Area, { after, lag, releaseInstant }: AreaJob, { end, ends }: DatedSchedule): Instant {
  return after.reduce(
    (ready, earlier) => Math.max(ready, lag > 0 ? axis.endAt(end[earlier] + lag) : ends[earlier]),
    releaseInstant,
  );
}

/** Gives a schedule its dates and names, and marks the rules that it breaks. */
export function dateJobs(area: Area, found: Schedule, costScale: number): PlannedJob[] {
  const { axis, goal, jobs } = area;
  const schedule = datedSchedule(area, found);
  const [broken, previous] = [brokenRules(area, schedule), previousOnMachine(area, schedule)];
  const payerAt = new Map(
    decidingJobs(area, schedule).flatMap((deciding, job) => (jobs[job].date ? [[deciding, jobs[job]]] : [])),
  );
  return schedule.order.map((index) => {
    const [job, on, start, end] = [jobs[index], schedule.machine[index], schedule.starts[index], schedule.ends[index]];
    const { source, hold, after } = job;
    const { machine, unit } = area.machines[on];
    const needed = changeoverOn(area, on, previous[index], index);
    const [changeover, time] = [needed === Infinity ? 0 : needed, timeOn(area, on)];
    const payer = payerAt.get(index);
    const date = payer?.date;
    const worked = costTime(area, payer ?? job).workedAt(schedule.end[index]);
    const lateness = date ? distanceFrom(date.from, date.to, worked) / axis.ticksPerUnit : 0;
    const rules = broken[index];
    // A job of no length that waits for an opening is past a deadline at the closing before it.
    if (axis.zone !== undefined && end > (job.deadlineInstant ?? Infinity) && schedule.end[index] === job.deadline)
      rules.push('deadline');
    return {
      key: source.key,
      job: source.job,
      machine,
      unit,
      order: source.order,
      operation: source.operation,
      ...(after.length > 0 && {
        waitsFor: after.map((earlier) => jobs[earlier].source.key),
        ready: readyInstant(area, job, schedule),
      }),
      tools: source.tool,
      start,
      end,
      due: date?.instant,
      dueDayStart: date?.dayStart,
      duration: modeOn(job, on).duration / axis.ticksPerUnit,
      changeover: changeover / axis.ticksPerUnit,
      changeoverStart:
        changeover > 0 ? axis.startAt(time.startAt(time.workedAt(schedule.start[index]) - changeover)) : start,
      lateness,
      calendarLateness:
        !date || axis.zone === undefined
          ? lateness
          : distanceFrom(date.dayStart ?? date.instant, date.instant, end) / HOUR_MS,
      cost: ((payer ? jobCost(goal, payer, worked) : 0) + changeoverCost(area, on, changeover)) / costScale,
      held: hold?.kind,
      broken: rules.length ? rules : undefined,
    };
  });
}
