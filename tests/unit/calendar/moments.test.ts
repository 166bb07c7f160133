import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import {
  instantToDay,
  instantToIso,
  instantToMoment,
  isMoment,
  momentToInstant,
} from '../../../shared/calendar/moments';
import { isKnownZone } from '../../../shared/calendar/zone';
import { CLOCK_CHANGES } from './clock-changes';

test.each(CLOCK_CHANGES)(
  'instants around the clock change of $day in $zone are written and read back',
  ({ zone, day }) => {
    const property = fc.property(
      fc.integer({ min: -24 * 4, max: 48 * 4 }),
      fc.constantFrom(0, 1, 59),
      (quarters, seconds) => {
        const instant = Date.parse(day) + quarters * 900_000 + seconds * 1000;
        const expected = DateTime.fromMillis(instant, { zone });
        expect(momentToInstant(instantToMoment(instant, zone), zone)).toBe(instant);
        expect(instantToIso(instant, zone)).toBe(expected.toFormat("yyyy-MM-dd'T'HH:mm:ssZZ"));
        expect(instantToDay(instant, zone)).toBe(expected.toISODate());
      },
    );
    fc.assert(property, { seed: 1 });
  },
);

test('a time that occurs twice is the first, and only the second needs an offset', () => {
  const first = Date.parse('2027-10-31T02:30+02:00');
  expect(momentToInstant('2027-10-31T02:30', 'Europe/Berlin')).toBe(first);
  expect(instantToMoment(first + 3_600_000, 'Europe/Berlin')).toBe('2027-10-31T02:30+01:00');
});

test('a time that the clocks skip moves forward with them', () => {
  expect(momentToInstant('2027-03-28T02:30', 'Europe/Berlin')).toBe(Date.parse('2027-03-28T03:30+02:00'));
});

test('a whole day runs from midnight to midnight, even if that is 23 hours', () => {
  const [start, end] = (['start', 'end'] as const).map((edge) => momentToInstant('2027-03-28', 'Europe/Berlin', edge));
  expect([start, (end - start) / 3_600_000]).toEqual([Date.parse('2027-03-28T00:00+01:00'), 23]);
});

test.each(['2027-02-29', '2027-13-01', '2027-01-00', '2027-01-04T24:01', '2027-01-04T08:60', '4.1.2027', ''])(
  '"%s" is no moment',
  (text) => expect([isMoment(text), momentToInstant(text, 'UTC')]).toEqual([false, NaN]),
);

test('zones are known by their full name', () => {
  expect(['Europe/Berlin', 'UTC', 'Berlin', ''].map(isKnownZone)).toEqual([true, true, false, false]);
});
