import { HOUR_MS } from '../../../calendar/zone';
import type { Instant, Plan } from '../../../project/plan';
import type { TimeScale } from './time-scale';
import { keepWithin, lengthOf, wholePlan, type TimeWindow } from './time-window';

/** So many usual jobs fit side by side with a label on each. */
const JOBS_ACROSS = 20;
const MOST_DAYS = 5;
const JOBS_SAMPLED = 500;

/** How much of the axis a chart can show and still name its bars: a few working days, or all of a plain plan. */
export function readableLength({ jobs, zone }: Plan, { dayLength }: TimeScale): number {
  if (!zone) return Infinity;
  const every = Math.ceil(jobs.length / JOBS_SAMPLED);
  const durations = jobs.flatMap(({ duration }, at) => (at % every ? [] : duration)).sort((a, b) => a - b);
  const usual = (durations[durations.length >> 1] ?? 0) * HOUR_MS;
  return Math.max(dayLength, Math.min(MOST_DAYS * dayLength, JOBS_ACROSS * usual));
}

/** The next few days of work, in positions. A plan that is hardly longer shows whole. */
export function openingWindow(plan: Plan, scale: TimeScale, now: Instant): TimeWindow {
  const [whole, length] = [wholePlan(plan, scale), readableLength(plan, scale)];
  if (lengthOf(whole) <= 1.4 * length) return whole;
  const nextStart = plan.jobs.reduce((first, job) => (job.end > now ? Math.min(first, job.start) : first), Infinity);
  const today = scale.positionOf(nextStart === Infinity ? plan.start : Math.max(plan.start, now));
  // Just in time, the shop may stand idle at first.
  const firstWork = nextStart === Infinity ? today : scale.positionOf(nextStart);
  const from = (firstWork - today > length / 3 ? firstWork : today) - length / 100;
  return keepWithin({ from, to: from + length }, whole);
}
