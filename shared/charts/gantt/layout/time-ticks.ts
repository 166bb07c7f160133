import { uncovered, weekday } from '../../../calendar/open-periods';
import { DAY_MS, HOUR_MS, MINUTE_MS, dayNumber, dayStart, offsetAt, wallToInstant } from '../../../calendar/zone';
import type { Instant } from '../../../project/plan';
import { dateFormat } from '../../../words/instants';
import { numbersIn } from '../../../words/numbers';
import { roundValues } from '../../round-step';
import type { TimeScale } from './time-scale';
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

const UNIT_DAYS = { day: 1, week: 7, month: 30, quarter: 91, year: 365 } as const;
type Unit = keyof typeof UNIT_DAYS;

interface DateStep {
  readonly unit: Unit;
  /** The least room for a label, in pixels. */
  readonly room: number;
  readonly format: Intl.DateTimeFormatOptions;
  readonly period: 'month' | 'year';
}

const CLOCK_STEPS = [
  ...[1, 5, 15, 30].map((every) => every * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((every) => every * HOUR_MS),
];
const [CLOCK_ROOM, DAY_NAME_ROOM] = [62, 96];
const DATE_STEPS: readonly DateStep[] = [
  { unit: 'day', room: 48, format: { weekday: 'short', day: 'numeric' }, period: 'month' },
  { unit: 'day', room: 20, format: { day: 'numeric' }, period: 'month' },
  { unit: 'week', room: 28, format: { day: 'numeric' }, period: 'month' },
  { unit: 'month', room: 36, format: { month: 'short' }, period: 'year' },
  { unit: 'quarter', room: 36, format: { month: 'short' }, period: 'year' },
  { unit: 'year', room: 0, format: { year: '2-digit' }, period: 'year' },
];
const PERIOD_FORMATS = {
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  month: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
} as const;

/** `window` holds instants. */
export function timeAxis(window: TimeWindow, pixels: number, scale: TimeScale, locale: string): TimeAxis {
  const { zone } = scale;
  if (!zone) {
    const ticks = roundValues(window.from, window.to, pixels / 80).map((at) => ({
      at,
      label: numbersIn(locale)(at, 6),
    }));
    return { periods: [], ticks, labelsStretches: false };
  }
  const named = (instants: Instant[], options: Intl.DateTimeFormatOptions): Tick[] => {
    const format = dateFormat(locale, zone, options);
    return instants.map((at) => ({ at, label: format.format(at) }));
  };
  const perTime = pixels / lengthOf(scale.positions(window));
  const dayPixels = scale.dayLength * perTime;
  // A day that is folded away whole has no name and no line.
  const startsOf = (unit: Unit): Instant[] =>
    unitStarts(window, zone, unit).filter(
      (at, index, all) => !scale.foldsIn({ from: at, to: at }).some(({ to }) => to >= all[index + 1]),
    );

  const clockStep = dayPixels >= DAY_NAME_ROOM && CLOCK_STEPS.find((step) => step * perTime >= CLOCK_ROOM);
  if (clockStep) {
    const times = uncovered(scale.foldsIn(window), window).flatMap((part) => clockTimes(part, zone, clockStep));
    const ticks = named(times, { hour: 'numeric', minute: '2-digit' });
    return { periods: named(startsOf('day'), PERIOD_FORMATS.day), ticks, labelsStretches: false };
  }
  const pixelsOf = (unit: Unit): number =>
    unit === 'day' ? dayPixels : (pixels * UNIT_DAYS[unit] * DAY_MS) / lengthOf(window);
  const { unit, format, period } = DATE_STEPS.find((step) => pixelsOf(step.unit) >= step.room) ?? DATE_STEPS[0];
  return {
    periods: named(startsOf(period), PERIOD_FORMATS[period]),
    ticks: named(startsOf(unit), format),
    labelsStretches: unit === 'day' || unit === 'month',
  };
}

/** Steps by the wall clock, so that 06:00 stays 06:00 on the day that the clocks change. */
function clockTimes({ from, to }: TimeWindow, zone: string, step: number): Instant[] {
  const times: Instant[] = [];
  for (let wall = Math.floor((from + offsetAt(from, zone)) / step) * step; ; wall += step) {
    const at = wallToInstant(wall, zone);
    if (!(at < to)) return times;
    if (at >= from && !(at <= times[times.length - 1])) times.push(at);
  }
}

/** The midnights that start each day, week, month, quarter or year of a window. */
function unitStarts({ from, to }: TimeWindow, zone: string, unit: Unit): Instant[] {
  const first = dayNumber(from, zone);
  const date = new Date(first * DAY_MS);
  const months = Math.round(UNIT_DAYS[unit] / 30);
  const dayOf = (count: number): number => {
    if (months === 0) return first - (unit === 'week' ? weekday(first) : 0) + count * UNIT_DAYS[unit];
    return Date.UTC(date.getUTCFullYear(), (Math.floor(date.getUTCMonth() / months) + count) * months) / DAY_MS;
  };
  const starts: Instant[] = [];
  for (let at = dayStart(dayOf(0), zone); at <= to; at = dayStart(dayOf(starts.length), zone)) starts.push(at);
  return starts;
}
