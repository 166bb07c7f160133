import { isMoment, isWholeDay } from '../../calendar/moments';
import { periodInterval } from '../../calendar/open-periods';
import { minuteOfDay } from '../../calendar/shift-text';
import { clockOf } from '../../calendar/working-clock';
import { isKnownZone } from '../../calendar/zone';
import type { Calendar, DatedTimeline, Timeline } from '../../project/project';
import type { Fault } from './fault';

function* entryFaults({ week, holidays, downtime, overtime }: Calendar, zone: string): Generator<string> {
  if (week.length !== 7) yield 'does not have seven days. Give a list of shifts for each weekday.';
  for (const { from, to } of week.flat()) {
    if (minuteOfDay(from) < 24 * 60 && minuteOfDay(to) >= 0) continue;
    yield `has a shift "${from}-${to}" that cannot be read. Write it as 08:00-16:00.`;
  }
  for (const day of holidays) {
    if (!isMoment(day) || !isWholeDay(day)) yield `has a holiday "${day}" that is not a day. Write it as 2027-01-06.`;
  }
  for (const [name, periods] of Object.entries({ downtime, overtime })) {
    for (const period of periods) {
      const { from, to } = periodInterval(period, zone);
      if (!(from < to)) yield `has ${name} from "${period.from}" to "${period.to}". Give two dates, the earlier first.`;
    }
  }
}

function calendarFaults(timeline: DatedTimeline, calendar: Calendar, name: string): Fault[] {
  const causes = [...entryFaults(calendar, timeline.zone)];
  if (causes.length === 0 && !clockOf(timeline, calendar).reaches(1)) {
    causes.push('has no working time after the plan start. Add a shift.');
  }
  return causes.map((cause) => ({ message: `${name} ${cause}` }));
}

export function timelineFaults(timeline: Timeline): Fault[] {
  if (timeline.kind === 'plain') return [];
  const { zone, start, calendar, machineCalendars } = timeline;
  const faults: Fault[] = [];
  if (!isKnownZone(zone)) {
    faults.push({
      message: `The time zone "${zone}" is unknown. Use a name such as Europe/Berlin or America/Chicago.`,
    });
  }
  if (!isMoment(start)) {
    faults.push({ message: `The plan start "${start}" is not a date. Write it as 2027-01-04T08:00.` });
  }
  if (faults.length) return faults;
  return [
    ...calendarFaults(timeline, calendar, 'The calendar'),
    ...Object.entries(machineCalendars).flatMap(([machine, own]) =>
      calendarFaults(timeline, own, `The calendar of ${machine}`),
    ),
  ];
}
