import type { Cell } from './range';

export const matches = (text: string, sought: string): boolean =>
  sought !== '' && text.toLowerCase().includes(sought.toLowerCase());

/** The first matching cell in reading order, starting at `from` plus `skip` cells and going once round the table. */
export function findCell(
  size: { readonly rows: number; readonly columns: number },
  isMatch: (cell: Cell) => boolean,
  { from, step, skip }: { readonly from: Cell; readonly step: 1 | -1; readonly skip: 0 | 1 },
): Cell | undefined {
  const count = size.rows * size.columns;
  const start = from.row * size.columns + from.column;
  for (let moved = skip; moved < count + skip; moved++) {
    const index = (start + count + step * moved) % count;
    const cell = { row: Math.floor(index / size.columns), column: index % size.columns };
    if (isMatch(cell)) return cell;
  }
  return undefined;
}
