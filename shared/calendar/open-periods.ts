import type { Calendar, Period } from '../project/project';
import { momentToInstant } from './moments';
import { shiftMinutes } from './shift-text';
import { DAY_MS, MINUTE_MS, dayNumber, wallToInstant } from './zone';

/** From one instant up to, but not including, another. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** 0 for Monday. Day 0 was a Thursday. */
export const weekday = (day: number): number => (((day + 3) % 7) + 7) % 7;

function shiftIntervals(calendar: Calendar, zone: string, range: Interval): Interval[] {
  const holidays = new Set(calendar.holidays.map((day) => Date.parse(day) / DAY_MS));
  const week = calendar.week.map((shifts) => shifts.map(shiftMinutes));
  const instantAt = (day: number, minutes: number): number => wallToInstant(day * DAY_MS + minutes * MINUTE_MS, zone);
  const intervals: Interval[] = [];
  const lastDay = dayNumber(range.to, zone);
  // The night shift of the day before reaches into the range.
  for (let day = dayNumber(range.from, zone) - 1; day <= lastDay; day++) {
    if (holidays.has(day)) continue;
    for (const { from, to } of week[weekday(day)]) {
      intervals.push({ from: instantAt(day, from), to: instantAt(day, to) });
    }
  }
  return intervals;
}

export const periodInterval = ({ from, to }: Period, zone: string): Interval => ({
  from: momentToInstant(from, zone, 'start'),
  to: momentToInstant(to, zone, 'end'),
});

/** The parts of the range that no interval covers, in order. The intervals may overlap and be in any order. */
export function uncovered(intervals: readonly Interval[], range: Interval): Interval[] {
  const gaps: Interval[] = [];
  let reached = range.from;
  for (const { from, to } of [...intervals].sort((a, b) => a.from - b.from)) {
    if (from >= range.to) break;
    if (to <= from) continue;
    if (from > reached) gaps.push({ from: reached, to: from });
    reached = Math.max(reached, to);
  }
  if (reached < range.to) gaps.push({ from: reached, to: range.to });
  return gaps;
}

/** The working time within a range: in order, and with closed time between any two. */
export function openPeriods(calendar: Calendar, zone: string, range: Interval): Interval[] {
  const intervals = (periods: readonly Period[]): Interval[] => periods.map((period) => periodInterval(period, zone));
  const unstaffed = uncovered([...shiftIntervals(calendar, zone, range), ...intervals(calendar.overtime)], range);
  return uncovered([...unstaffed, ...intervals(calendar.downtime)], range);
}
