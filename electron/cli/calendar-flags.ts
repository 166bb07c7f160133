import { parseShifts } from '../../shared/calendar/shift-text';
import { timelineFaults } from '../../shared/planning/validate/timeline-faults';
import type { DatedTimeline } from '../../shared/project/project';
import { badInput, EXIT, Exit } from './exit';
import type { Flags } from './flags';

export const hasCalendarFlags = ({ start, shifts, holiday }: Flags): boolean =>
  (start ?? shifts ?? holiday) !== undefined;

export const NO_CALENDAR =
  'The times are bare numbers, so the plan starts at 0 and --start, --shifts and --holiday do not apply.';

/** `--shifts` replaces the plant's week, and `--holiday` adds a day to every calendar. */
export function withCalendarFlags(
  timeline: DatedTimeline,
  { start, zone, shifts, holiday = [] }: Flags,
): DatedTimeline {
  const parsed = shifts === undefined ? undefined : parseShifts(shifts);
  if (parsed && !parsed.ok) throw badInput(`--shifts: ${parsed.message}`);
  const endless = parsed?.week.flat().find(({ from, to }) => from === to);
  if (endless) {
    throw badInput(
      `--shifts: "${endless.from}-${endless.to}" is a shift with no working time, or one of 24 hours. Give it another end, or write a whole day as 00:00-24:00 or 06:00-18:00,18:00-06:00.`,
    );
  }
  const withHolidays = (calendar: DatedTimeline['calendar']): DatedTimeline['calendar'] => ({
    ...calendar,
    holidays: [...new Set([...calendar.holidays, ...holiday])],
  });
  const changed: DatedTimeline = {
    ...timeline,
    start:
      start
        ?.trim()
        .replace(/(?<=-\d\d)[ T](\d\d?):/, (_, hour: string) => `T${hour.padStart(2, '0')}:`)
        .replace(/\.\d+(?=Z|[+-]|$)/, '') ?? timeline.start,
    zone: zone ?? timeline.zone,
    calendar: withHolidays({ ...timeline.calendar, week: parsed?.week ?? timeline.calendar.week }),
    machineCalendars: Object.fromEntries(
      Object.entries(timeline.machineCalendars).map(([name, own]) => [name, withHolidays(own)]),
    ),
  };
  const faults = timelineFaults(changed).map(({ message }) => message);
  if (faults.length > 0) throw new Exit(EXIT.badInput, faults);
  return changed;
}
