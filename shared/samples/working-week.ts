import { weekday } from '../calendar/open-periods';
import { DAY_MS } from '../calendar/zone';
import type { Calendar, Shift } from '../project/project';

const WORKING_DAYS = 5;

export const MINUTE = 60;
export const EARLY_SHIFT: Shift = { from: '06:00', to: '14:00' };
export const LATE_SHIFT: Shift = { from: '14:00', to: '22:00' };

export function weekdays(...shifts: Shift[]): Calendar {
  const week = Array.from({ length: 7 }, (_, day) => (day < WORKING_DAYS ? shifts : []));
  return { week, holidays: [], downtime: [], overtime: [] };
}

/** The date so many working days after today, or after next Monday at the weekend. */
export function workingDay(today: number, offset: number): string {
  const sinceMonday = Math.min(weekday(today), WORKING_DAYS) + offset;
  const day = today - weekday(today) + sinceMonday + 2 * Math.floor(sinceMonday / WORKING_DAYS);
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
