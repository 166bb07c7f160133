import { expect, test } from 'vitest';
import { formatShifts, parseShifts } from '../../../shared/calendar/shift-text';

function reworded(text: string) {
  const parsed = parseShifts(text);
  return parsed.ok ? formatShifts(parsed.week) : parsed.message;
}

test.each([
  ['Mon-Thu 08:00-17:30; Fri 08:00-12:00,13:00-16:30', 'Mon-Thu 08:00-17:30; Fri 08:00-12:00,13:00-16:30'],
  ['monday – FRIDAY: 8:00 - 12:00, 13-17;', 'Mon-Fri 08:00-12:00,13:00-17:00'],
  ['Sun-Tue 22:00-06:00', 'Mon-Tue 22:00-06:00; Sun 22:00-06:00'],
  [
    'Mon,Wed, Fri-Sat 06:00-14:00; Mon 14:00-24:00',
    'Mon 06:00-14:00,14:00-24:00; Wed 06:00-14:00; Fri-Sat 06:00-14:00',
  ],
  ['Mo-Do 8-17, Fr 8-12', 'Mon-Thu 08:00-17:00; Fri 08:00-12:00'],
  ['Mon 22:00-02:00,02:30-06:00', 'Mon 22:00-02:00,02:30-06:00'],
  ['Mon 22:00-02:00; Mon 02:30-06:00', 'Mon 02:30-06:00,22:00-02:00'],
  ['Mon 22-6,6-14,14-22', 'Mon 06:00-14:00,14:00-22:00,22:00-06:00'],
  ['06:00-22:00', 'Mon-Sun 06:00-22:00'],
])('reads "%s"', (text, expected) => expect(reworded(text)).toBe(expected));

test.each([
  ['Mon-Fry 08:00-16:00', '"Mon-Fry" is not a weekday'],
  ['Mon 08:00-25:00', '"08:00-25:00" is not a shift'],
  ['Mon 08:00', '"08:00" is not a shift'],
  ['Mon-Fri', 'has no working hours'],
  [' ', 'no working time'],
])('says what is wrong with "%s"', (text, cause) => expect(reworded(text)).toContain(cause));
