import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { portableRefusal } from '../../../electron/portable';
import { workspace } from './cli/run-dueline';

const PORTABLE = { PORTABLE_EXECUTABLE_DIR: 'E:\\Tools', PORTABLE_EXECUTABLE_APP_FILENAME: 'dueline' };

test.each(['plan.csv', '..\\plan.csv', '\\plans\\plan.csv', '/plans/plan.csv', 'C:plan.csv'])(
  'the portable program refuses %s, and the installed one does not',
  (file) => {
    expect(portableRefusal(file, PORTABLE, 'win32')).toContain('Give the full path');
    expect(portableRefusal(file, {}, 'win32')).toBeUndefined();
    expect(portableRefusal(file, { PORTABLE_EXECUTABLE_APP_FILENAME: 'editor' }, 'win32')).toBeUndefined();
  },
);

test.each(['C:\\plans\\plan.csv', 'c:/plan.csv', '\\\\server\\plans\\plan.csv'])('it takes %s', (file) => {
  expect(portableRefusal(file, PORTABLE, 'win32')).toBeUndefined();
});

test('every file on its command line is checked before any work is done', async () => {
  const refusePath = (file: string) => portableRefusal(file, PORTABLE);
  const { dueline, file } = workspace({ 'jobs.csv': 'job,duration,due\nA,1,2\n' }, { refusePath });
  for (const words of ['jobs.csv', '@jobs.csv --setups setups.csv', '@jobs.csv --out=no-such-folder/plan.csv']) {
    expect(await dueline(`solve ${words}`)).toMatchObject({
      exit: 2,
      stdout: '',
      stderr: expect.stringContaining('full path'),
    });
  }
  expect(await dueline('solve @jobs.csv --out @plan.csv')).toMatchObject({ exit: 0 });
  expect(existsSync(file('plan.csv'))).toBe(true);
});
