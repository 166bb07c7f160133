import { expect, test } from 'vitest';
import { blockEdit } from '../../../../renderer/grid/block-edit';
import { withKnownSpellings } from '../../../../renderer/grid/known-names';
import { suggestNames } from '../../../../renderer/grid/name-suggestions';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import type { Column, Project } from '../../../../shared/project/project';
import { formatCell } from '../../../../shared/tables/cells/format-cell';
import { ISO_NOTATION } from '../../../../shared/tables/cells/notation';
import { shopOf } from '../../planning/support/shops';

const shop: Project = {
  ...shopOf({ A: { machine: 'Lathe', family: 'Steel', tool: ['Vice'], order: 'SO-1' }, B: {} }),
  workCentres: [{ name: 'Mill 1', group: 'Mills' }],
};

/** Writes down a column from the given row, and reads the whole column back. */
function write(project: Project, column: Column, row: number, ...texts: string[]) {
  const edit = blockEdit(
    texts.map((text) => [text]),
    project.jobs.slice(row),
    [column],
    ISO_NOTATION,
  );
  return applyEdit(project, withKnownSpellings(edit, project)).jobs.map((job) => formatCell(job, column, ISO_NOTATION));
}

test.each([
  ['machine', 'lathe;MILLS; mill 1', 'Lathe; Mills; Mill 1'],
  ['family', 'STEEL', 'Steel'],
  ['tool', 'vice; Vice', 'Vice'],
  ['order', 'so-1', 'SO-1'],
] as const)('a %s takes the known spelling, in a cell and in a new row', (column, typed, spelled) => {
  expect(write(shop, column, 1, typed, typed).slice(1)).toEqual([spelled, spelled]);
});

test('a new name that one paste spells in two ways takes the first', () => {
  expect(write(shop, 'machine', 1, 'Drill', 'DRILL')).toEqual(['Lathe', 'Drill', 'Drill']);
});

test('a name is corrected by typing over its only cell', () => {
  expect(write(shop, 'machine', 0, 'LATHE')[0]).toBe('LATHE');
});

test('a project that has both spellings keeps both', () => {
  const stored = shopOf({ A: { machine: 'Lathe' }, B: { machine: 'lathe' } });
  expect(write(stored, 'machine', 2, 'lathe')).toEqual(['Lathe', 'lathe', 'lathe']);
});

test('suggestions complete the last part of a list, and begin with the names that begin so', () => {
  const texts = (typed: string) => suggestNames(typed, ['CNC mill', 'Mill 1', 'Mill 2'], true).map(({ text }) => text);
  expect(texts('mi')).toEqual(['Mill 1', 'Mill 2', 'CNC mill']);
  expect(texts('Mill 1;mill ')).toEqual(['Mill 1; Mill 2', 'Mill 1; CNC mill']);
  expect(texts('Mill 1')).toEqual([]);
});
