import { expect, it } from 'vitest';
import {
  importChangeovers,
  type ChangeoverOptions,
} from '../../../../shared/tables/import/changeovers/import-changeovers';
import { workbook } from '../support/workbook';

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

it('reads a blank corner, and x as a forbidden change', () =>
  expect(read(',A,B\nA,0,X\nB,2,0').table).toMatchObject({
    between: [
      [0, null],
      [2, 0],
    ],
    rules: [{ from: 'A', to: 'B', time: 'forbidden' }],
  }));

it('reads rows for all and for one machine, and leaves the families that they omit empty', () =>
  expect(
    read('machine,from,to,time\n,A,B,3\n,(start),a,1\nsaw,A,B,5', { families: ['C'], machines: ['Saw'] }).table,
  ).toEqual({
    families: ['A', 'B', 'C'],
    initial: [1, null, null],
    between: [
      [null, 3, null],
      [null, null, null],
      [null, null, null],
    ],
    otherwise: 0,
    rules: [{ machine: 'Saw', from: 'A', to: 'B', time: 5 }],
  }));

it('refuses two times for one change', () =>
  expect(read('from,to,time\nA,B,1\nA,B,2').problems[0].message).toMatch(/Row 3.*row 2/));

const bytes = workbook(
  ['Saw', 'Setups Mill'].map((name, at) => ({
    name,
    rows: [
      ['', 'A', 'B'],
      ['A', '', at + 1],
      ['B', '', ''],
    ],
  })),
);
const readBook = (options: Partial<ChangeoverOptions>) =>
  importChangeovers({ name: 'setups', bytes }, { kind: 'plain', audience: 'command-line', ...options });

it('reads a workbook with a sheet for each machine whole', () =>
  expect(readBook({ machines: ['Saw', 'Mill'] }).table?.rules).toEqual([
    { machine: 'Saw', from: 'A', to: 'B', time: 1 },
    { machine: 'Mill', from: 'A', to: 'B', time: 2 },
  ]));

it('asks for a sheet, with a flag that chooses it, where none is named after a machine', () => {
  expect(readBook({ machines: ['Lathe'] }).problems[0].message).toContain('--setups-sheet');
  expect(readBook({ machines: ['Lathe'], sheet: 'Setups Mill' }).table?.between[0][1]).toBe(2);
});
