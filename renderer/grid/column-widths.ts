import type { SheetColumn } from './columns';

const CELL_MARGIN = 22;
/** Room for the filter button and the sort arrow. */
const HEADER_MARGIN = 38;
const NARROWEST = 72;
const WIDEST = 260;
const MOST_STRETCH = 2.5;

/** Wide enough for the title and the sampled cells. */
export function naturalWidth(title: string, texts: readonly string[], measure: (text: string) => number): number {
  const widest = Math.max(
    NARROWEST,
    measure(title) + HEADER_MARGIN,
    ...texts.map((text) => measure(text) + CELL_MARGIN),
  );
  return Math.min(WIDEST, Math.ceil(widest));
}

/** A width that the planner set is kept. The other columns share any spare room. */
export function fitWidths(columns: readonly SheetColumn[], natural: readonly number[], room: number): number[] {
  const fixed = columns.reduce((sum, { width }) => sum + (width ?? 0), 0);
  const flexible = columns.reduce((sum, { width }, at) => sum + (width ? 0 : natural[at]), 0);
  const stretch = Math.min(MOST_STRETCH, Math.max(1, (room - fixed) / flexible));
  let edge = 0;
  // The edges are rounded, not the widths, so that no sliver is left over.
  return columns.map(({ width }, at) => {
    const left = Math.round(edge);
    edge += width ?? natural[at] * stretch;
    return Math.round(edge) - left;
  });
}
