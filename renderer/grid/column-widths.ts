import type { SheetColumn } from './columns';

const CELL_MARGIN = 20;
/** Room for the filter button and the sort arrow. */
const HEADER_MARGIN = 34;
const NARROWEST = 64;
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

/** Which columns are in view before any scrolling: the pinned ones, and as many of the others as fit whole. */
function inView(columns: readonly SheetColumn[], widths: readonly number[], room: number): boolean[] {
  let used = columns.reduce((sum, { pinned }, at) => sum + (pinned ? widths[at] : 0), 0);
  return columns.map(({ pinned }, at) => !!pinned || (used += widths[at]) <= room);
}

/** A width that the planner set is kept. The other columns in view share the spare room, so that none is cut off. */
export function fitWidths(columns: readonly SheetColumn[], natural: readonly number[], room: number): number[] {
  const widths = columns.map(({ width }, at) => width ?? natural[at]);
  const isInView = inView(columns, widths, room);
  const isCrowded = isInView.includes(false);
  const stretches = columns.map(({ width, pinned }, at) => isInView[at] && !width && !(isCrowded && pinned));
  const total = (counts: readonly boolean[]): number =>
    widths.reduce((sum, width, at) => sum + (counts[at] ? width : 0), 0);
  const stretch = Math.min(MOST_STRETCH, 1 + Math.max(0, room - total(isInView)) / total(stretches));
  let edge = 0;
  // The edges are rounded, not the widths, so that no sliver is left over.
  return widths.map((width, at) => {
    const left = Math.round(edge);
    edge += stretches[at] ? width * stretch : width;
    return Math.round(edge) - left;
  });
}
