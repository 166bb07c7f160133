import { textOf, type Cell } from '../../cells/cell';
import { cellAt, type Worksheet } from '../../files/sheet';
import { headerKey } from '../columns/header-meaning';

/** A row of one of frePPLe's tables. Fields go by their header's key. */
export interface Entry {
  cell(field: string): Cell;
  text(field: string): string;
}

export interface FreppleModel {
  readonly demandSheet: Worksheet;
  readonly demands: readonly Entry[];
  readonly operations: readonly Entry[];
  readonly materials: readonly Entry[];
  readonly loads: readonly Entry[];
  readonly resources: readonly Entry[];
  readonly skills: readonly Entry[];
  readonly suboperations: readonly Entry[];
  readonly dependencies: readonly Entry[];
}

function entriesOf(sheet: Worksheet | undefined): Entry[] {
  const [header, ...rows] = sheet?.rows() ?? [];
  const indices = new Map(header?.cells.map((cell, index) => [headerKey(textOf(cell)), index]));
  return rows.map((row) => {
    const cell = (field: string): Cell => cellAt(row, indices.get(field) ?? -1);
    return { cell, text: (field) => textOf(cell(field)) };
  });
}

/** Undefined unless the workbook has the sheets of a frePPLe model, which are named after its tables. */
export function readFreppleModel(sheets: readonly Worksheet[]): FreppleModel | undefined {
  const sheet = (table: string): Worksheet | undefined =>
    sheets.find(({ name }) => headerKey(name).replace(/s$/, '') === table);
  const [demandSheet, operationSheet] = [sheet('salesorder') ?? sheet('demand'), sheet('operation')];
  const fields = operationSheet?.rows(1).at(0)?.cells.map(textOf).map(headerKey) ?? [];
  if (!demandSheet || !['name', 'type', 'location'].every((field) => fields.includes(field))) return undefined;
  return {
    demandSheet,
    demands: entriesOf(demandSheet),
    operations: entriesOf(operationSheet),
    materials: entriesOf(sheet('operationmaterial')),
    loads: entriesOf(sheet('operationresource')),
    resources: entriesOf(sheet('resource')),
    skills: entriesOf(sheet('resourceskill')),
    suboperations: entriesOf(sheet('suboperation')),
    dependencies: entriesOf(sheet('operationdependency') ?? sheet('operationdependencie')),
  };
}
