import { momentToInstant } from '../../calendar/moments';
import { HORIZON_MS, clockOf } from '../../calendar/working-clock';
import { HOUR_SECONDS, SECOND_MS } from '../../calendar/zone';
import type { Instant } from '../../project/plan';
import type { Calendar, DatedTimeline, Moment, Span } from '../../project/project';
import { roundUp } from '../../project/exact-numbers';

/** Whole steps of time: seconds in a dated plan, and in a plain one a step that makes every time whole. */
export type Ticks = number;

/** An area's time, which hides whether the plan is plain or dated. */
export interface Axis {
  /** Absent in a plain plan. */
  readonly zone?: string;
  readonly start: Instant;
  /** Ticks in an hour, or in one unit of a plain plan. */
  readonly ticksPerUnit: number;
  instantOf(moment: Moment, edge: 'start' | 'end'): Instant;
  /** Since the plan start. */
  ticksAt(instant: Instant): Ticks;
  /** Rounded up. */
  ticksIn(span: Span): Ticks;
  startAt(ticks: Ticks): Instant;
  endAt(ticks: Ticks): Instant;
  reaches(ticks: Ticks): boolean;
}

export function plainAxis(ticksPerUnit: number): Axis {
  const instantAt = (ticks: Ticks): Instant => ticks / ticksPerUnit;
  return {
    start: 0,
    ticksPerUnit,
    instantOf: Number,
    ticksAt: (instant) => Math.round(instant * ticksPerUnit),
    ticksIn: (span) => roundUp(span * ticksPerUnit),
    startAt: instantAt,
    endAt: instantAt,
    reaches: () => true,
  };
}

/** Counts the calendar's working time. */
export function datedAxis(timeline: DatedTimeline, calendar: Calendar): Axis {
  const clock = clockOf(timeline, calendar);
  return {
    zone: timeline.zone,
    start: clock.start,
    ticksPerUnit: HOUR_SECONDS,
    instantOf: (moment, edge) => momentToInstant(String(moment), timeline.zone, edge),
    ticksAt: (instant) => clock.workingTime(instant),
    ticksIn: roundUp,
    startAt: (ticks) => clock.startAt(ticks),
    endAt: (ticks) => clock.endAt(ticks),
    reaches: (ticks) => clock.reaches(ticks),
  };
}

/** Counts every second, for work centres whose hours differ and for lags. */
export function clockAxis(timeline: DatedTimeline): Axis {
  const working = datedAxis(timeline, timeline.calendar);
  const instantAt = (ticks: Ticks): Instant => working.start + ticks * SECOND_MS;
  return {
    ...working,
    ticksAt: (instant) => Math.floor((instant - working.start) / SECOND_MS),
    startAt: instantAt,
    endAt: instantAt,
    reaches: (ticks) => ticks * SECOND_MS <= HORIZON_MS,
  };
}
