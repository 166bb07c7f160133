import { expect, it } from 'vitest';
import {
  importChangeovers,
  type ChangeoverOptions,
} from '../../../../shared/tables/import/changeovers/import-changeovers';

const read = (text: string, options: Partial<ChangeoverOptions> = {}) =>
  importChangeovers({ name: 'setups', text }, { kind: 'plain', audience: 'command-line', ...options });

it("reads rows in any order and case, under the jobs' spelling", () =>
  expect(read('Changeovers\nfrom;a;B\nb;3;\n(Start);1;2,5\nA;0;4', { families: ['A'] }).table).toEqual({
    families: ['A', 'B'],
    initial: [1, 2.5],
    between: [
      [0, 4],
      [3, null],
    ],
    otherwise: 0,
  }));

it('reads the times of a dated plan as durations', () => {
  expect(read('from,A,B\nA,0,20 min\nB,0.5,0', { kind: 'dated' }).table?.between).toEqual([
    [0, 1200],
    [1800, 0],
  ]);
  expect(read('from (min),A\nA,5', { kind: 'dated' }).table?.between).toEqual([[300]]);
  expect(read('from,A\nA,5', { kind: 'dated', durationUnit: 's' }).table?.between).toEqual([[5]]);
});

it.each([
  ['from,A\nA,0\nC,1', /Row 3.*"C"/],
  ['from,A,B\nA,0,-1\nB,1,0', /Row 2, column "B".*negative/],
  ['from,A,A\nA,0,0', /"A" has two columns/],
  ['from,A\nA,0\nA,1', /Row 3/],
  ['from,A,B\nA,0,1', /"B" has no row/],
  ['job,duration\nJ1,2', /not a changeover table/],
])('refuses %j with the cause', (text, cause) => {
  const { table, problems } = read(text);
  expect(table).toBeUndefined();
  expect(problems[0].message).toMatch(cause);
});
