import { textOf, type Cell } from '../cells/cell';

/** A row that holds something. Its cells end with the last filled one. */
export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** In a text file, the number of fields that were written, empty ones too. */
  readonly fields?: number;
  readonly hidden?: boolean;
  /** The last column of each cell that is merged across, by its first. */
  readonly mergedUpTo?: Readonly<Record<number, number>>;
}

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Present where a text file stands in for a sheet. */
  readonly separator?: string;
  /** All the filled rows, or at least the first `enough`. */
  rows(enough?: number): Row[];
}

export const cellAt = (row: Row, index: number): Cell => row.cells[index] ?? '';

/** Empty where the table has no such column. */
export const textAt = (row: Row, index: number | undefined): string => textOf(cellAt(row, index ?? -1));

/** `A` for 0, and `AA` for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Ends the reading of a file that cannot be used at all. The importer turns it into a problem. */
export class UnreadableFile extends Error {}

export const damagedWorkbook = (): UnreadableFile =>
  new UnreadableFile('The workbook is damaged or incomplete. Save or export it again, as .xlsx or CSV.');

export const lockedWorkbook = (): UnreadableFile =>
  new UnreadableFile('The workbook has a password. Save a copy without one, as .xlsx or CSV.');

export const SAVE_AGAIN = 'Save the table as .xlsx or CSV.';

/** The inflater, the parsers and the archive's bounds each have their own error for a damaged file. */
export function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damagedWorkbook();
  }
}
