import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { clockFor } from '../../../shared/calendar/working-clock';
import type { Calendar } from '../../../shared/project/project';
import { HOUR, calendarOf, dayShift, january } from '../planning/support/shops';
import { CLOCK_CHANGES } from './clock-changes';

const QUARTER_MS = 900_000;
/** No shift begins or ends at a time that the clocks skip or repeat. */
const TIMES = [4, 6, 9.5, 12, 14, 17.25, 22];

const timeText = (hours: number) => new Date(hours * HOUR * 1000).toISOString().slice(11, 16);
const shift = fc.tuple(fc.constantFrom(...TIMES), fc.constantFrom(...TIMES));
const week = fc
  .array(fc.array(shift, { maxLength: 3 }), { minLength: 7, maxLength: 7 })
  .filter((days) => days.flat().length > 0);

test.each(CLOCK_CHANGES.filter(({ zone }) => zone !== 'Pacific/Apia'))(
  'date → working time → date is exact around $day in $zone',
  ({ zone, day }) => {
    const instants = Array.from({ length: 5 * 96 }, (_, quarter) => Date.parse(day) + (quarter - 2 * 96) * QUARTER_MS);
    const walls = instants.map((instant) => DateTime.fromMillis(instant, { zone }));
    const property = fc.property(week, fc.nat(instants.length - 1), (days, startIndex) => {
      const isOpen = walls.map(({ weekday, hour, minute }) => {
        const time = hour + minute / 60;
        const today = days[weekday - 1].some(([from, to]) => time >= from && (time < to || to <= from));
        return today || days[(weekday + 5) % 7].some(([from, to]) => to <= from && time < to);
      });
      const calendar = calendarOf('00:00-24:00', {
        week: days.map((shifts) => shifts.map(([from, to]) => ({ from: timeText(from), to: timeText(to) }))),
      });
      const start = walls[startIndex].toFormat("yyyy-MM-dd'T'HH:mmZZ");
      const clock = clockFor(dayShift({ zone, start, calendar }), '');
      let worked = 0 - 900 * isOpen.slice(0, startIndex).filter(Boolean).length;
      const wrong = instants.filter((instant, index) => {
        const before = worked;
        if (!isOpen[index]) return clock.workingTime(instant) !== before;
        worked += 900;
        return (
          clock.workingTime(instant) !== before ||
          clock.startAt(before) !== instant ||
          clock.endAt(worked) !== instant + QUARTER_MS
        );
      });
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  },
);

const clockWith = (shifts: string, rest?: Partial<Calendar>) =>
  clockFor(dayShift({ calendar: calendarOf(shifts, rest) }), '');

test('at closing time a start moves to the next opening, and an end stays', () => {
  const clock = clockWith('Mon-Fri 08:00-16:00');
  expect([clock.endAt(40 * HOUR), clock.startAt(40 * HOUR)]).toEqual([january(8, '16:00'), january(11, '08:00')]);
});

test('the calendar extends before the plan start', () => {
  expect(clockWith('Mon-Fri 08:00-16:00').workingTime(january(1, '13:00'))).toBe(-3 * HOUR);
});

test('a holiday cancels the night shift that starts on it, not the one that ends on it', () => {
  const clock = clockWith('Mon-Fri 22:00-06:00', { holidays: ['2027-01-05'] });
  expect([clock.endAt(8 * HOUR), clock.startAt(8 * HOUR)]).toEqual([january(5, '06:00'), january(6, '22:00')]);
});

test('overtime opens a holiday, and downtime closes both shifts and overtime', () => {
  const clock = clockWith('Mon-Fri 08:00-16:00', {
    holidays: ['2027-01-05'],
    overtime: [{ from: '2027-01-05T09:00', to: '2027-01-05T13:00' }],
    downtime: [
      { from: '2027-01-04T15:00', to: '2027-01-05T10:00' },
      { from: '2027-01-06', to: '2027-01-06' },
    ],
  });
  expect(clock.closedPeriods(january(4, '12:00'), january(7, '12:00'))).toEqual([
    { from: january(4, '15:00'), to: january(5, '10:00') },
    { from: january(5, '13:00'), to: january(7, '08:00') },
  ]);
});

test('a work centre follows its own calendar, whatever it is called', () => {
  const timeline = dayShift({ machineCalendars: { Oven: calendarOf('00:00-24:00') } });
  const worked = ['Oven', 'constructor'].map((machine) => clockFor(timeline, machine).workingTime(january(5, '08:00')));
  expect(worked).toEqual([24 * HOUR, 8 * HOUR]);
});

test('working time stays exact over years, and ends at the horizon', () => {
  const clock = clockWith('Mon-Fri 08:00-16:00');
  expect(clock.startAt(520 * 40 * HOUR)).toBe(january(4, '08:00') + 520 * 7 * 24 * HOUR * 1000);
  expect(clock.reaches(5300 * 40 * HOUR)).toBe(false);
});
