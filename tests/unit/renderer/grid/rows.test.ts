import { expect, test } from 'vitest';
import type { CellSource } from '../../../../renderer/grid/cell-content';
import { findCell } from '../../../../renderer/grid/find';
import { arrangeRows, keepRows } from '../../../../renderer/grid/rows';
import { ISO_NOTATION } from '../../../../shared/tables/cells/notation';

const source: CellSource = {
  notation: ISO_NOTATION,
  plan: undefined,
  plannedByKey: new Map(),
  orderDue: () => '2027-01-01',
  orderLateness: () => undefined,
};
const [a, b, c] = [
  { key: 'a', job: 'WO-10', due: '2027-01-05', family: 'Steel' },
  { key: 'b', job: 'WO-9', family: 'Brass' },
  { key: 'c', job: 'wo-11', due: '2027-01-04T09:00', family: 'Steel' },
];

test('ids sort by their numbers, whatever the letter case', () => {
  expect(arrangeRows([a, b, c], { column: 'job', direction: 'ascending' }, new Map(), source)).toEqual(['b', 'a', 'c']);
});

test('empty cells come last in both directions', () => {
  expect(arrangeRows([b, a, c], { column: 'due', direction: 'ascending' }, new Map(), source)).toEqual(['c', 'a', 'b']);
  expect(arrangeRows([b, a, c], { column: 'due', direction: 'descending' }, new Map(), source)).toEqual([
    'a',
    'c',
    'b',
  ]);
});

test('a filter lets through only its values', () => {
  expect(arrangeRows([a, b, c], undefined, new Map([['family', new Set(['Steel'])]]), source)).toEqual(['a', 'c']);
});

test('after an edit, hidden rows stay hidden and new ones appear at the cursor or the end', () => {
  const added = { key: 'n', job: 'N' };
  expect(keepRows(['c', 'a'], [a, b, c], [added, a, b, c], 1)).toEqual(['c', 'n', 'a']);
  expect(keepRows(['c', 'a'], [a, b, c], [a, b, added], 0)).toEqual(['a', 'n']);
});

test('finding goes once round the table, in either direction', () => {
  const size = { rows: 3, columns: 2 };
  const from = { row: 2, column: 0 };
  const inFirstColumn = ({ column }: { column: number }) => column === 0;
  expect(findCell(size, inFirstColumn, { from, step: 1, skip: 0 })).toEqual(from);
  expect(findCell(size, inFirstColumn, { from, step: 1, skip: 1 })).toEqual({ row: 0, column: 0 });
  expect(findCell(size, inFirstColumn, { from, step: -1, skip: 1 })).toEqual({ row: 1, column: 0 });
  expect(findCell(size, () => false, { from, step: 1, skip: 1 })).toBeUndefined();
});

test('a job with a choice passes the filter of each of its work centres', () => {
  const jobs = [
    { ...a, machine: 'Mill 1', otherMachines: ['Mill 2'] },
    { ...b, machine: 'Mill 1' },
    { ...c, machine: 'Mill 2' },
  ];
  expect(arrangeRows(jobs, undefined, new Map([['machine', new Set(['Mill 2'])]]), source)).toEqual(['a', 'c']);
});

test("an operation without a date sorts by its order's", () => {
  const jobs = [a, { ...b, order: 'X', operation: '20' }];
  expect(arrangeRows(jobs, { column: 'due', direction: 'ascending' }, new Map(), source)).toEqual(['b', 'a']);
});
