import type { PlannedJob } from '../project/plan';
import type { NumberStyle } from './numbers';

// Throughout, a missing `zone` means a plain plan, whose lengths are bare numbers.
type Zone = string | undefined;

const bare: NumberStyle = (value) => String(value);

/** Working time. It never speaks of days, because a working day has no fixed length. */
export function wordLength(length: number, zone: Zone, number = bare): string {
  if (!zone) return number(length);
  if (length < 0) return `−${wordLength(-length, zone, number)}`;
  const minutes = Math.round(length * 60);
  if (length > 0 && length < 1 / 60) return `${Math.max(1, Math.round(length * 3600))} s`;
  if (minutes % 60 === 0 || length >= 100) return `${number(Math.round(length))} h`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function wordCalendarLength(length: number, zone: Zone, number = bare): string {
  if (!zone || Math.abs(length) < 24) return wordLength(length, zone, number);
  if (length < 0) return `−${wordCalendarLength(-length, zone, number)}`;
  const hours = Math.round(length);
  return `${number(Math.floor(hours / 24))} d${hours % 24 ? ` ${hours % 24} h` : ''}`;
}

/** In working time, the measure that leads everywhere, because costs count in it. */
export function wordLateness(lateness: number, zone: Zone, number = bare): string {
  if (lateness === 0) return 'On time';
  return `${wordLength(Math.abs(lateness), zone, number)} ${lateness > 0 ? 'late' : 'early'}`;
}

/** "2 d 8 h by the calendar", to stand beside a lateness. Empty where it would add nothing. */
export function wordByTheCalendar(
  { lateness, calendarLateness }: Pick<PlannedJob, 'lateness' | 'calendarLateness'>,
  zone: Zone,
  number = bare,
): string {
  if (!zone || calendarLateness <= 0 || Math.abs(calendarLateness - lateness) < 1 / 120) return '';
  return `${wordCalendarLength(calendarLateness, zone, number)} by the calendar`;
}
