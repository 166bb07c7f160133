import { expect, it } from 'vitest';
import { cellName, firstFault, inMinutes, tableOf, tablesOf } from '../../../../renderer/changeovers/changeover-draft';
import { ISO_NOTATION } from '../../../../shared/tables/cells/notation';

const notation = inMinutes(ISO_NOTATION);
const families = ['A', 'B'];
const forAll = (texts: Map<string, string>) => new Map([[undefined, texts]]);

it('gives back the same table when nothing was typed, with empty cells still empty', () => {
  const between = [
    [null, 90],
    [5400, 0],
  ];
  const table = { families, initial: [600, null], between, otherwise: 1800 };
  expect(tableOf(families, tablesOf(table, notation), '30', notation)).toEqual(table);
});

it('reads a bare number as minutes, and any unit that is written', () => {
  const texts = new Map([
    [cellName('A', 'B'), '20'],
    [cellName('B', 'A'), '1.5 h'],
  ]);
  expect(tableOf(families, forAll(texts), '', notation)?.between.flat()).toEqual([null, 1200, 5400, null]);
});

it('makes no table out of empty cells', () => {
  expect(tableOf(families, forAll(new Map([[cellName('A', 'B'), '']])), '', notation)).toBeUndefined();
});

it('names the cell that cannot be read', () => {
  expect(firstFault(forAll(new Map([[cellName('B', 'A'), 'soon']])), '', notation)).toMatch(/^B to A: "soon"/);
});

it('keeps every rule, also in a table that has nothing else', () => {
  const rules = [
    { from: 'A', to: 'B', time: 'forbidden' },
    { machine: 'Saw', to: 'A', time: 0 },
    { machine: 'Saw', from: 'B', to: 'A', time: 'forbidden' },
    { machine: 'Gone', from: 'A', to: 'B', time: 90 },
  ] as const;
  const table = { families, initial: [null, null], between: families.map(() => [null, null]), otherwise: 0, rules };
  expect(tableOf(families, tablesOf(table, notation), '', notation)).toEqual(table);
});

it("names the work centre of a cell that cannot be read, and takes no x for the empty cells' time", () => {
  const tables = new Map([['Saw', new Map([[cellName('B', 'A'), 'soon']])]]);
  expect(firstFault(tables, '', notation)).toMatch(/^Saw, B to A: "soon"/);
  expect(firstFault(new Map(), 'x', notation)).toMatch(/^Empty cells/);
});
