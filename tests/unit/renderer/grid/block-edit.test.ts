import { expect, test } from 'vitest';
import { blockEdit, hasHeaderRow } from '../../../../renderer/grid/block-edit';
import { fitToSelection } from '../../../../renderer/grid/range';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { emptyProject } from '../../../../shared/project/new-project';
import { notationFor } from '../../../../shared/tables/cells/notation';

const project = { ...emptyProject(), jobs: [{ key: 'a', job: 'A', duration: 3, row: 2 }] };
const notation = notationFor(project.timeline, 'de-DE');
const lines = (...rows: string[]) => rows.map((row) => row.split('|'));
const write = (...rows: string[]) =>
  applyEdit(project, blockEdit(lines(...rows), project.jobs, ['job', 'result:start', 'duration'], notation));

test('text that a cell already shows is no edit, so the cell does not count as typed', () => {
  expect(write('A|99|3')).toBe(project);
});

test('rows past the end become jobs, except empty ones', () => {
  expect(write('A||1,5', '||', '||4', 'C||later').jobs).toMatchObject([
    { job: 'A', duration: 1.5 },
    { job: '2', duration: 4 },
    { job: 'C', unread: { duration: { text: 'later' } } },
  ]);
});

test('a block repeats only over a selection that holds it a whole number of times', () => {
  const block = lines('1', '2');
  expect(fitToSelection(block, { top: 0, bottom: 3, left: 0, right: 1 })).toEqual(lines('1|1', '2|2', '1|1', '2|2'));
  expect(fitToSelection(block, { top: 0, bottom: 2, left: 0, right: 0 })).toEqual(block);
});

test('a first row without a number is a header', () => {
  expect(hasHeaderRow(lines('Job|Due', 'A|5'))).toBe(true);
  expect(hasHeaderRow(lines('A|3', 'B|5'))).toBe(false);
});
