import { expect, test } from 'vitest';
import { fitBounds } from '../../../../electron/window/bounds';

const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const monitor = { x: 1366, y: 0, width: 2560, height: 1400 };
const onMonitor = { x: 1500, y: 100, width: 1000, height: 600 };

test('the first window fits a small screen', () => {
  expect(fitBounds(undefined, [laptop, monitor])).toEqual(laptop);
});

test('a window comes back where it was', () => {
  expect(fitBounds(onMonitor, [laptop, monitor])).toEqual(onMonitor);
});

test('a window whose screen is gone moves to the middle of the first', () => {
  expect(fitBounds(onMonitor, [laptop])).toEqual({ x: 183, y: 64, width: 1000, height: 600 });
});

test('a window that hangs over the edge is pulled in', () => {
  expect(fitBounds({ ...onMonitor, x: 1300, y: -50 }, [laptop])).toEqual({ ...onMonitor, x: 366, y: 0 });
});
