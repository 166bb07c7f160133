import { uncovered } from '../../../calendar/open-periods';
import { clockFor, type WorkingClock } from '../../../calendar/working-clock';
import { DAY_MS, HOUR_MS } from '../../../calendar/zone';
import { timelineFaults } from '../../../planning/validate/timeline-faults';
import type { Plan } from '../../../project/plan';
import type { DatedTimeline, Timeline } from '../../../project/project';
import type { Layout } from './layout';
import { TimeScale } from './time-scale';
import { lengthOf, workOf, type TimeWindow } from './time-window';

/** A break is shaded, and only a longer closure is folded. */
const SHORTEST_FOLD = 2 * HOUR_MS;
/** In a longer plan, no day can be told from the next. */
const LONGEST_FOLDED_PLAN = 1500 * DAY_MS;
/** Closed hours are not shaded once a day is narrower than this. */
const LEAST_DAY_PIXELS = 6;

/** The calendar may have been edited since the plan was made. */
export const usableTimeline = (timeline: Timeline): DatedTimeline | undefined =>
  timeline.kind === 'dated' && timelineFaults(timeline).length === 0 ? timeline : undefined;

const longGaps = (open: readonly TimeWindow[], range: TimeWindow): TimeWindow[] =>
  uncovered(open, range).filter((gap) => lengthOf(gap) >= SHORTEST_FOLD);

/** Whether so little of a job lies outside the folds that its bar would be lost. */
function isHidden(span: TimeWindow, scale: TimeScale): boolean {
  const shown = uncovered(scale.foldsIn(span), span).reduce((sum, part) => sum + lengthOf(part), 0);
  return shown < Math.min(lengthOf(span) / 2, HOUR_MS);
}

/**
 * Folds the time in which every work centre is closed. A few that never close, such as a furnace or a supplier, keep
 * only as much of it open as their jobs need to be seen.
 */
export function foldedScale(plan: Plan, timeline: DatedTimeline | undefined): TimeScale {
  const work = workOf(plan);
  if (!timeline || !plan.zone || lengthOf(work) > LONGEST_FOLDED_PLAN) return new TimeScale(plan.zone);
  const range = { from: work.from - lengthOf(work) / 4 - DAY_MS, to: work.to + lengthOf(work) / 2 + 7 * DAY_MS };
  const closures = new Map<WorkingClock, TimeWindow[]>();
  const closedOf = (machine: string): TimeWindow[] => {
    const clock = clockFor(timeline, machine);
    const closed = closures.get(clock) ?? clock.closedPeriods(range.from, range.to);
    closures.set(clock, closed);
    return closed;
  };
  const neverClosed = new Set(plan.machines.filter((machine) => closedOf(machine).length === 0));
  if (neverClosed.size > plan.machines.length / 2) return new TimeScale(plan.zone);

  const open = [...closures.values()].flatMap((closed) => (closed.length > 0 ? uncovered(closed, range) : []));
  const byShifts = new TimeScale(plan.zone, longGaps(open, range));
  const hidden = plan.jobs
    .filter(({ machine }) => neverClosed.has(machine))
    .map(({ start, end }) => ({ from: start, to: end }))
    .filter((span) => isHidden(span, byShifts));
  const days = uncovered(byShifts.folds, range)
    .map(lengthOf)
    .sort((a, b) => a - b);
  const dayLength = Math.min(DAY_MS, days[days.length >> 1] ?? DAY_MS);
  return new TimeScale(plan.zone, longGaps([...open, ...hidden], range), dayLength);
}

/** Each work centre's closed hours within a layout's window, in order. */
export function closedIn(
  { window, scale, timePerPixel }: Layout,
  timeline: DatedTimeline | undefined,
): (machine: string) => readonly TimeWindow[] {
  if (!timeline || !scale.zone || scale.dayLength / timePerPixel < LEAST_DAY_PIXELS) return () => [];
  const known = new Map<WorkingClock, TimeWindow[]>();
  return (machine) => {
    const clock = clockFor(timeline, machine);
    const closed = known.get(clock) ?? clock.closedPeriods(window.from, window.to);
    known.set(clock, closed);
    return closed;
  };
}
