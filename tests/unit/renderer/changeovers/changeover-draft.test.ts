import { expect, it } from 'vitest';
import { cellName, firstFault, inMinutes, tableOf, textsOf } from '../../../../renderer/changeovers/changeover-draft';
import { ISO_NOTATION } from '../../../../shared/tables/cells/notation';

const notation = inMinutes(ISO_NOTATION);
const families = ['A', 'B'];

it('gives back the same table when nothing was typed, with empty cells still empty', () => {
  const between = [
    [null, 90],
    [5400, 0],
  ];
  const table = { families, initial: [600, null], between, otherwise: 1800 };
  expect(tableOf(families, textsOf(table, notation), '30', notation)).toEqual(table);
});

it('reads a bare number as minutes, and any unit that is written', () => {
  const texts = new Map([
    [cellName('A', 'B'), '20'],
    [cellName('B', 'A'), '1.5 h'],
  ]);
  expect(tableOf(families, texts, '', notation)?.between.flat()).toEqual([null, 1200, 5400, null]);
});

it('makes no table out of empty cells', () => {
  expect(tableOf(families, new Map([[cellName('A', 'B'), '']]), '', notation)).toBeUndefined();
});

it('names the cell that cannot be read', () => {
  expect(firstFault(new Map([[cellName('B', 'A'), 'soon']]), '', notation)).toMatch(/^B to A: "soon"/);
});
