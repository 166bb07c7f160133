import { expect, test } from 'vitest';
import { traceWithoutMessage } from '../../../electron/error-trace';

test('a logged error keeps its kind and its place, but not what it says', () => {
  const error = Object.assign(new RangeError('Job WO-17 of Halden Pumps\n    at Halden.js:1:2'), { code: 'EBUSY' });
  expect(traceWithoutMessage(error)).toMatch(/^RangeError EBUSY test\.ts:\d+:\d+/);
  expect(traceWithoutMessage(error)).not.toMatch(/WO-17|Halden|\//);
  expect(traceWithoutMessage('WO-17')).toBe('string');
});
