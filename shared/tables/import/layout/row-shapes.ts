import { foldText, textOf, type Cell } from '../../cells/cell';
import type { Row } from '../../files/sheet';

export const filledCells = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '');

export const isFigure = (cell: Cell): boolean => typeof cell !== 'string' || /^[-+]?\d/.test(cell);

/** A line of dashes, or the fence around text copied from a chat. */
export const isRule = ({ cells }: Row): boolean =>
  cells.every((cell) => /^(?:[-=_:+| ]*|```\w*|~~~)$/.test(textOf(cell)));

/** Some writers put a merged title into each of its cells. */
export const isSpreadTitle = ({ cells }: Row): boolean => cells.length > 2 && cells.every((cell) => cell === cells[0]);

const TOTAL = `(?:(?:grand|sub|sous|overall) ?-?)?(?:totals?|totale|totaal)|total(?:e|aal)? (?:general|général|generale|geral)|eindtotaal|sum|suma|soma|razem|ogółem|(?:zwischen|gesamt|end)?summe|gesamt|insgesamt|(?:gesamt)?ergebnis|average|durchschnitt|mittelwert|σ|[合小総总總][計计]`;
export const ONLY_TOTAL = new RegExp(`^(?:\\*+|\\** ?(?:${TOTAL})[ :.*]*)$`);
export const NAMED_TOTAL = new RegExp(`^(?:${TOTAL})[ :(]| (?:${TOTAL}):?$`);

export const namesTotal = (text: string): boolean =>
  [ONLY_TOTAL, NAMED_TOTAL].some((label) => label.test(foldText(text)));

/** A row that may hold cells from the heading of its section. */
export interface SectionRow extends Row {
  /** Present if it does: its own cells. */
  readonly written?: readonly Cell[];
}

export const asWritten = (row: SectionRow): Row => (row.written ? { ...row, cells: row.written } : row);
