import type { Cell } from '../cells/cell';

/** A row that holds something. Its cells end with the last filled one. */
export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** In a text file, the number of fields that were written, empty ones too. */
  readonly fields?: number;
  readonly hidden?: boolean;
}

export const cellAt = (row: Row, index: number): Cell => row.cells[index] ?? '';

/** `A` for 0, and `AA` for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Ends the reading of a file that cannot be used at all. The importer turns it into a problem. */
export class UnreadableFile extends Error {}

export const damagedWorkbook = (): UnreadableFile =>
  new UnreadableFile('The workbook is damaged or incomplete. Save or export it again, as .xlsx or CSV.');
