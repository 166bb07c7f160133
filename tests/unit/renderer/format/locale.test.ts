import { beforeEach, expect, test } from 'vitest';
import {
  formatCalendarLength,
  formatChange,
  formatDue,
  formatLateness,
  formatLength,
  formatNumber,
  setUserLocale,
} from '../../../../renderer/format/locale';

beforeEach(() => setUserLocale('en-GB'));

test('numbers follow the user’s locale, and nothing rounds to minus zero', () => {
  expect([formatNumber(1234.5), formatNumber(-0.001), formatChange(-3)]).toEqual(['1,234.5', '0', '−3']);
  setUserLocale('de-DE');
  expect(formatNumber(1234.5)).toBe('1.234,5');
});

test('working time is told in hours, and calendar time in days', () => {
  const lengths = [0, 1 / 360, 0.5, 1.9999, 30.25].map((hours) => formatLength(hours, 'UTC'));
  expect(lengths).toEqual(['0 h', '10 s', '30 min', '2 h', '30 h 15 min']);
  expect([47.9, 50].map((hours) => formatCalendarLength(hours, 'UTC'))).toEqual(['2 d', '2 d 2 h']);
});

test('a plain plan has bare numbers', () => {
  expect([formatLateness(6), formatLateness(-2), formatLateness(0)]).toEqual(['6 late', '2 early', 'On time']);
});

test('a whole-day due date names its own day in the plan’s zone', () => {
  const dueDayStart = Date.parse('2027-01-04T00:00+09:00');
  expect(formatDue({ dueDayStart, due: dueDayStart + 86_400_000 }, 'Asia/Tokyo')).toMatch(/^Mon,? 4 Jan$/);
});
