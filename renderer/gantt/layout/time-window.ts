import { HOUR_MS } from '../../../shared/calendar/zone';
import type { Instant, Plan } from '../../../shared/project/plan';

/** The stretch of time that the chart shows. */
export interface TimeWindow {
  readonly from: Instant;
  readonly to: Instant;
}

export const lengthOf = ({ from, to }: TimeWindow): number => to - from;

/** All the work, and the due dates near it. One far-off due date must not squeeze the bars. */
export function wholePlan(plan: Plan): TimeWindow {
  const lastEnd = plan.jobs.reduce((last, job) => Math.max(last, job.end), plan.start + (plan.zone ? HOUR_MS : 1));
  const work = lastEnd - plan.start;
  let [from, to] = [plan.start, lastEnd];
  for (const { due } of plan.jobs) {
    if (due === undefined || due < plan.start - work / 10 || due > lastEnd + work / 4) continue;
    [from, to] = [Math.min(from, due), Math.max(to, due)];
  }
  return { from: from - work / 100, to: to + work / 100 };
}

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
