import { expect, test } from 'vitest';
import { userArguments } from '../../../electron/launch-arguments';

test('from source, the script and Chromium’s switches are not the user’s', () => {
  const argv = ['electron', '--inspect=0', '--no-sandbox', '.', 'week.dueline', '--user-data-dir=data'];
  expect(userArguments(argv, true)).toEqual(['week.dueline']);
});

test('the installed program keeps a subcommand with all of its flags', () => {
  const typed = ['solve', 'jobs.csv', '--no-idle', '--out', 'plan.pdf'];
  expect(userArguments(['dueline', '--no-sandbox', ...typed], false)).toEqual(typed);
});
