import { instantToMoment } from '../../calendar/moments';
import { type Interval, periodInterval, uncovered } from '../../calendar/open-periods';
import { calendarOf, clockFor } from '../../calendar/working-clock';
import { DAY_MS, HOUR_MS } from '../../calendar/zone';
import type { Plan, PlannedJob } from '../../project/plan';
import type { Period, Timeline } from '../../project/project';
import type { Load } from './work-load';

/** A shorter closed time is a break. */
const SHORTEST_MS = 3 * HOUR_MS;
const SHIFT_MS = 8 * HOUR_MS;
const SUGGESTED = 30;

/**
 * Shifts in closed time that follow on from the working day, in the order of time. They begin with the first over which
 * work for a late order waits there, or for the order of the job `lateKey`. None if it never closes.
 */
export function suggestOvertime(
  timeline: Timeline,
  plan: Plan,
  { centres, jobs, days }: Load,
  lateKey?: string,
): Period[] {
  if (timeline.kind === 'plain') return [];
  const { zone } = timeline;
  const range = { from: plan.start, to: days[days.length - 1].to + 7 * DAY_MS };
  const [{ closed, centre }] = centres
    .map((name) => ({ centre: name, clock: clockFor(timeline, name) }))
    .sort((a, b) => b.clock.workingTime(range.to) - a.clock.workingTime(range.to))
    .map(({ centre, clock }) => ({ centre, closed: clock.closedPeriods(range.from, range.to) }))
    .filter(({ closed }, at, all) => closed.length > 0 || at === all.length - 1);
  const downtime = calendarOf(timeline, centre).downtime.map((period) => periodInterval(period, zone));
  const shifts = closed
    .flatMap((period) => uncovered(downtime, period))
    .filter(({ from, to }) => to - from >= SHORTEST_MS)
    .map(({ from, to }): Interval => ({ from, to: Math.min(to, from + SHIFT_MS) }));

  const lateOrders = new Set(
    plan.jobs.flatMap(({ lateness, order, key }) => (lateness > 0 && key === (lateKey ?? key) ? (order ?? key) : [])),
  );
  const late = jobs.filter(({ order, key }) => lateOrders.has(order ?? key));
  const waitsOver = ({ from }: Interval, { ready = plan.start, end }: PlannedJob): boolean =>
    ready <= from && end > from;
  const first = Math.max(
    0,
    shifts.findIndex((shift) => late.some((job) => waitsOver(shift, job))),
  );
  return shifts
    .slice(first, first + SUGGESTED)
    .map(({ from, to }) => ({ from: instantToMoment(from, zone), to: instantToMoment(to, zone) }));
}
