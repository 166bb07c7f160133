import { parseShifts } from '../../shared/calendar/shift-text';
import type { Calendar, Period, Shift } from '../../shared/project/project';

/** A calendar while it is edited: each weekday's shifts are the text that the planner types. */
export interface CalendarDraft {
  week: string[];
  holidays: string[];
  downtime: Period[];
  overtime: Period[];
}

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'] as const;

const onWeekdays = (shifts: string): string[] => WEEKDAYS.map((_, day) => (day < 5 ? shifts : ''));

export const USUAL_WEEKS: Readonly<Record<string, readonly string[]>> = {
  'One shift with a lunch break': onWeekdays('08:00-12:00, 12:30-16:30'),
  'Two shifts': onWeekdays('06:00-14:00, 14:00-22:00'),
  'Three shifts': onWeekdays('06:00-14:00, 14:00-22:00, 22:00-06:00'),
  'Round the clock': WEEKDAYS.map(() => '00:00-24:00'),
};

/** An empty text is a closed day; `undefined` means that the text cannot be read. */
export function readShifts(text: string): readonly Shift[] | undefined {
  if (!text.trim()) return [];
  if (/\p{L}/u.test(text)) return undefined;
  const parsed = parseShifts(text);
  return parsed.ok ? parsed.week[0] : undefined;
}

export function draftOf({ week, holidays, downtime, overtime }: Calendar): CalendarDraft {
  return {
    week: week.map((shifts) => shifts.map(({ from, to }) => `${from}-${to}`).join(', ')),
    holidays: [...holidays],
    downtime: [...downtime],
    overtime: [...overtime],
  };
}

/** What cannot be read in a draft, as sentences. `name` says whose calendar it is. */
export function draftFaults({ week, downtime, overtime }: CalendarDraft, name: string): string[] {
  const unread = WEEKDAYS.filter((_, day) => !readShifts(week[day]));
  const isOpenEnded = [...downtime, ...overtime].some(({ from, to }) => !from || !to);
  return [
    ...unread.map((day) => `${name}: the shifts of ${day} cannot be read. Write them as 06:00-14:00, 14:30-22:00.`),
    ...(isOpenEnded ? [`${name}: give each overtime and downtime a start and an end, or remove it.`] : []),
  ];
}

/** A day that becomes a holiday for the plant, or stops being one, does so for a work centre's own calendar too. */
export function withHolidayChange(
  own: readonly string[],
  before: readonly string[],
  after: readonly string[],
): string[] {
  const added = after.filter((day) => !before.includes(day));
  const kept = own.filter((day) => after.includes(day) || !before.includes(day));
  return [...new Set([...kept, ...added])].sort();
}

export function calendarOf({ week, holidays, downtime, overtime }: CalendarDraft): Calendar {
  const tidy = ({ from, to, note }: Period): Period => ({ from, to, ...(note && { note }) });
  return {
    week: week.map((text) => readShifts(text) ?? []),
    holidays: [...holidays],
    downtime: downtime.map(tidy),
    overtime: overtime.map(tidy),
  };
}
