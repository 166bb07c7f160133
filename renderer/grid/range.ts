/** Indices into the rows and columns on show. The row after the last job is the blank one. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** `cursor` is the cell that takes typing; `corner` is the opposite corner, which Shift and dragging move. */
export interface Range {
  readonly cursor: Cell;
  readonly corner: Cell;
}

/** Inclusive. */
export interface Bounds {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const boundsOf = ({ cursor, corner }: Range): Bounds => ({
  top: Math.min(cursor.row, corner.row),
  bottom: Math.max(cursor.row, corner.row),
  left: Math.min(cursor.column, corner.column),
  right: Math.max(cursor.column, corner.column),
});

export const contains = ({ top, bottom, left, right }: Bounds, { row, column }: Cell): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const isSameCell = (a: Cell, b: Cell): boolean => a.row === b.row && a.column === b.column;

export type Block = readonly (readonly string[])[];

/** Repeats a block's cells over a height and a width. */
export function tile(block: Block, height: number, width: number): string[][] {
  const blockWidth = widthOf(block);
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => block[row % block.length][column % blockWidth] ?? ''),
  );
}

export const widthOf = (block: Block): number => block.reduce((widest, row) => Math.max(widest, row.length), 0);

/** As in Excel, a block is repeated over a selection that holds it a whole number of times. */
export function fitToSelection(block: Block, { top, bottom, left, right }: Bounds): string[][] {
  const stretch = (size: number, room: number): number => (room % size === 0 ? room : size);
  return tile(block, stretch(block.length, bottom - top + 1), stretch(widthOf(block), right - left + 1));
}
