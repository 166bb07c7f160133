import { parseShifts } from '../../shared/calendar/shift-text';
import { timelineFaults } from '../../shared/planning/timeline-faults';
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
  const withHolidays = (calendar: DatedTimeline['calendar']): DatedTimeline['calendar'] => ({
    ...calendar,
    holidays: [...new Set([...calendar.holidays, ...holiday])],
  });
  const changed: DatedTimeline = {
    ...timeline,
    start:
      start
        ?.trim()
        .replace(/[ T](\d):/, 'T0$1:')
        .replace(' ', 'T')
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
