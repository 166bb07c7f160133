import type { ExportCell } from '../table-rows';

/** `hours` is a length of time, never under 0, that a spreadsheet shows as `26:30` and can add up. */
export type SheetCell = ExportCell | { readonly hours: number };

export interface SheetColumn {
  readonly header: string;
  readonly cells: readonly SheetCell[];
}

export interface Sheet {
  readonly name: string;
  readonly columns: readonly SheetColumn[];
  /** A sheet for people has a title and a note above its header, a filter, and a layout for printing. */
  readonly heading?: { readonly title: string; readonly note: string };
}

export const headerRowOf = ({ heading }: Sheet): number => (heading ? 3 : 1);
