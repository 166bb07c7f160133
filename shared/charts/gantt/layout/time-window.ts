import { HOUR_MS } from '../../../calendar/zone';
import type { Instant, Plan } from '../../../project/plan';
import type { TimeScale } from './time-scale';

/** A stretch of time: in instants, or in the positions of a `TimeScale`. */
export interface TimeWindow {
  readonly from: Instant;
  readonly to: Instant;
}

export const lengthOf = ({ from, to }: TimeWindow): number => to - from;

/** From the plan start to the end of the last job. */
export const workOf = ({ jobs, start, zone }: Plan): TimeWindow => ({
  from: start,
  to: jobs.reduce((last, job) => Math.max(last, job.end), start + (zone ? HOUR_MS : 1)),
});

/** The positions of some work, and of the due dates near it. One far-off due date must not squeeze the bars. */
export function withDueDates(work: TimeWindow, jobs: Plan['jobs'], scale: TimeScale, margin: number): TimeWindow {
  const positions = scale.positions(work);
  const length = lengthOf(positions);
  let { from, to } = positions;
  for (const job of jobs) {
    const due = job.due === undefined ? NaN : scale.positionOf(job.due);
    if (!(due >= positions.from - length / 10 && due <= positions.to + length / 4)) continue;
    [from, to] = [Math.min(from, due), Math.max(to, due)];
  }
  return { from: from - length * margin, to: to + length * margin };
}

export const wholePlan = (plan: Plan, scale: TimeScale): TimeWindow =>
  withDueDates(workOf(plan), plan.jobs, scale, 0.01);

export function keepWithin(window: TimeWindow, whole: TimeWindow): TimeWindow {
  const length = Math.min(lengthOf(window), lengthOf(whole));
  const from = Math.max(whole.from, Math.min(window.from, whole.to - length));
  return { from, to: from + length };
}

export const panned = ({ from, to }: TimeWindow, by: number): TimeWindow => ({ from: from + by, to: to + by });

/** Magnifies by `factor`, leaving `anchor` where it is on screen. */
export function zoomed(window: TimeWindow, factor: number, anchor: Instant, shortest: number): TimeWindow {
  const scale = Math.max(1 / factor, Math.min(1, shortest / lengthOf(window)));
  return { from: anchor - (anchor - window.from) * scale, to: anchor + (window.to - anchor) * scale };
}

/** Centres `subject`, unless it can be seen already. */
export function revealing(window: TimeWindow, subject: TimeWindow): TimeWindow {
  const fits = lengthOf(subject) <= lengthOf(window);
  const isSeen = fits
    ? subject.from >= window.from && subject.to <= window.to
    : subject.from < window.to && subject.to > window.from;
  return isSeen ? window : panned(window, (subject.from + subject.to - window.from - window.to) / 2);
}
