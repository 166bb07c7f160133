import { afterEach, expect, test, vi } from 'vitest';
import { searchSeconds, timeAllowance } from '../../../shared/planning/solve/time-allowance';

afterEach(() => void vi.useRealTimers());

test.each([
  [0.01, 300],
  [100, 3000],
])('with a limit of %d s, a plan is adjusted for %d ms', (limit, milliseconds) => {
  vi.useFakeTimers();
  const timeIsUp = timeAllowance(limit);
  vi.advanceTimersByTime(milliseconds - 1);
  expect(timeIsUp()).toBe(false);
  vi.advanceTimersByTime(2);
  expect(timeIsUp()).toBe(true);
});

test('only a shop that is slow to compile searches less, and for half the limit at least', () =>
  expect([0.1, 1.3, 8].map((compiling) => searchSeconds(10, compiling))).toEqual([10, 8, 5]));
