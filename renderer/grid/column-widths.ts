import type { ResultId, SheetColumn, SheetColumnId } from './columns';

const CELL_MARGIN = 20;
/** Room for the filter button and the sort arrow. */
const HEADER_MARGIN = 34;
const NARROWEST = 64;
const WIDEST = 260;
const MOST_STRETCH = 2.5;
/** Columns ahead of the due date give up what they have above this, if that keeps it in view. */
const SQUEEZED = 112;
/** The share of the room that is left to scroll in when the due date cannot be in view anyway. */
const SCROLLING_SHARE = 0.45;

/** The results that stay at the right edge as far as there is room, the most wanted first. */
const WORTH_PINNING: readonly ResultId[] = [
  'result:lateness',
  'result:end',
  'result:machine',
  'result:start',
  'result:cost',
];

/** Wide enough for the title and the sampled cells. */
export function naturalWidth(title: string, texts: readonly string[], measure: (text: string) => number): number {
  const widest = Math.max(
    NARROWEST,
    measure(title) + HEADER_MARGIN,
    ...texts.map((text) => measure(text) + CELL_MARGIN),
  );
  return Math.min(WIDEST, Math.ceil(widest));
}

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);
const placeOf = (columns: readonly SheetColumn[], id: SheetColumnId): number =>
  columns.findIndex((column) => column.id === id);

/** The widths with the columns ahead of the due date as narrow as they may get. */
function squeezed(columns: readonly SheetColumn[], natural: readonly number[]): number[] {
  const due = placeOf(columns, 'due');
  return columns.map(
    ({ width, pinned }, at) => width ?? (at < due && !pinned ? Math.min(natural[at], SQUEEZED) : natural[at]),
  );
}

/** As many results as leave the due date in view. The lateness always stays. */
export function resultsToPin(columns: readonly SheetColumn[], natural: readonly number[], room: number): ResultId[] {
  const widths = squeezed(columns, natural);
  const wanted = WORTH_PINNING.filter((id) => placeOf(columns, id) >= 0);
  const widthOf = (id: ResultId): number => widths[placeOf(columns, id)];
  const upToDue = sum(widths.slice(0, placeOf(columns, 'due') + 1));
  const canShowDue = upToDue > 0 && upToDue + sum(wanted.slice(0, 1).map(widthOf)) <= room;
  let used = canShowDue ? upToDue : widths[0] + room * SCROLLING_SHARE;
  return wanted.filter((id) => (used += widthOf(id)) <= room || id === 'result:lateness');
}

function withDueInView(columns: readonly SheetColumn[], natural: readonly number[], room: number): number[] {
  const [due, least] = [placeOf(columns, 'due'), squeezed(columns, natural)];
  const widths = columns.map(({ width }, at) => width ?? natural[at]);
  const excess = sum(widths.filter((_, at) => at <= due || columns[at].pinned)) - room;
  const slack = sum(widths) - sum(least);
  if (excess <= 0 || excess > slack) return widths;
  return widths.map((width, at) => width - Math.ceil(((width - least[at]) * excess) / slack));
}

/** Which columns are in view before any scrolling: the pinned ones, and as many of the others as fit whole. */
function inView(columns: readonly SheetColumn[], widths: readonly number[], room: number): boolean[] {
  let used = sum(widths.filter((_, at) => columns[at].pinned));
  return columns.map(({ pinned }, at) => !!pinned || (used += widths[at]) <= room);
}

/** A width that the planner set is kept. The other columns in view share the spare room, so that none is cut off. */
export function fitWidths(columns: readonly SheetColumn[], natural: readonly number[], room: number): number[] {
  const widths = withDueInView(columns, natural, room);
  const isInView = inView(columns, widths, room);
  const isCrowded = isInView.includes(false);
  const stretches = columns.map(({ width, pinned }, at) => isInView[at] && !width && !(isCrowded && pinned));
  const total = (counts: readonly boolean[]): number => sum(widths.filter((_, at) => counts[at]));
  const stretch = Math.min(MOST_STRETCH, 1 + Math.max(0, room - total(isInView)) / total(stretches));
  let edge = 0;
  // The edges are rounded, not the widths, so that no sliver is left over.
  return widths.map((width, at) => {
    const left = Math.round(edge);
    edge += stretches[at] ? width * stretch : width;
    return Math.round(edge) - left;
  });
}
