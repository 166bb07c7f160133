import { DateTime, type DateTimeUnit } from 'luxon';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../shared/calendar/zone';
import type { Instant } from '../../../shared/project/plan';
import { roundStep } from '../../../shared/charts/round-step';
import { formatNumber, userLocale } from '../../format/locale';
import { lengthOf, type TimeWindow } from './time-window';

export interface Tick {
  readonly at: Instant;
  readonly label: string;
}

/** `periods` name the day, month or year that the `ticks` lie in. The first may start before the window. */
export interface TimeAxis {
  readonly periods: readonly Tick[];
  readonly ticks: readonly Tick[];
  /** A tick's label names the stretch that follows it (a day), not the moment itself (08:00). */
  readonly labelsStretches: boolean;
}

interface Scale {
  readonly unit: DateTimeUnit;
  readonly every: number;
  readonly length: number;
  /** The least room for a label, in pixels. */
  readonly room: number;
  readonly format: Intl.DateTimeFormatOptions;
  readonly period: 'day' | 'month' | 'year';
}

const CLOCK = { room: 62, format: { hour: 'numeric', minute: '2-digit' }, period: 'day' } as const;
const SCALES: readonly Scale[] = [
  ...[1, 5, 15, 30].map((every): Scale => ({ ...CLOCK, unit: 'minute', every, length: every * MINUTE_MS })),
  ...[1, 2, 3, 6, 12].map((every): Scale => ({ ...CLOCK, unit: 'hour', every, length: every * HOUR_MS })),
  { unit: 'day', every: 1, length: DAY_MS, room: 48, format: { weekday: 'short', day: 'numeric' }, period: 'month' },
  { unit: 'day', every: 1, length: DAY_MS, room: 20, format: { day: 'numeric' }, period: 'month' },
  { unit: 'week', every: 1, length: 7 * DAY_MS, room: 28, format: { day: 'numeric' }, period: 'month' },
  { unit: 'month', every: 1, length: 30 * DAY_MS, room: 36, format: { month: 'short' }, period: 'year' },
  { unit: 'quarter', every: 1, length: 91 * DAY_MS, room: 36, format: { month: 'short' }, period: 'year' },
  { unit: 'year', every: 1, length: 365 * DAY_MS, room: 0, format: { year: '2-digit' }, period: 'year' },
];
const PERIOD_FORMATS: Record<Scale['period'], Intl.DateTimeFormatOptions> = {
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  month: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
};

export function timeAxis(window: TimeWindow, pixels: number, zone: string | undefined): TimeAxis {
  if (!zone) return { periods: [], ticks: numberTicks(window, pixels), labelsStretches: false };
  const scale = SCALES.find(({ length, room }) => (length / lengthOf(window)) * pixels >= room) ?? SCALES[0];
  const named = (instants: Instant[], format: Intl.DateTimeFormatOptions): Tick[] =>
    instants.map((at) => ({
      at,
      label: DateTime.fromMillis(at, { zone, locale: userLocale() }).toLocaleString(format),
    }));
  return {
    periods: named(wallClockSteps(window, zone, scale.period, 1), PERIOD_FORMATS[scale.period]),
    ticks: named(wallClockSteps(window, zone, scale.unit, scale.every), scale.format),
    labelsStretches: scale.unit === 'day' || scale.unit === 'month',
  };
}

function numberTicks(window: TimeWindow, pixels: number): Tick[] {
  const step = roundStep((lengthOf(window) * 80) / pixels);
  const ticks: Tick[] = [];
  for (let count = Math.ceil(window.from / step); count * step <= window.to; count++) {
    ticks.push({ at: count * step, label: formatNumber(count * step, 6) });
  }
  return ticks;
}

/** Steps by the wall clock, so that 06:00 stays 06:00 on the day that the clocks change. */
function wallClockSteps(window: TimeWindow, zone: string, unit: DateTimeUnit, every: number): Instant[] {
  const within = unit === 'minute' ? 'hour' : unit === 'hour' ? 'day' : unit;
  const first = DateTime.fromMillis(window.from, { zone }).startOf(within);
  let wall = first.setZone('utc', { keepLocalTime: true });
  const steps: Instant[] = [];
  for (let at = first.toMillis(); at <= window.to; at = wall.setZone(zone, { keepLocalTime: true }).toMillis()) {
    if (at !== steps.at(-1)) steps.push(at);
    wall = wall.plus({ [unit]: every });
  }
  return steps;
}
