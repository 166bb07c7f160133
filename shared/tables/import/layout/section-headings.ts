import { textOf } from '../../cells/cell';
import { cellAt, textAt, type Row } from '../../files/sheet';
import { headerMeaning } from '../columns/header-meaning';
import { filledCells, isFigure, namesTotal } from './row-shapes';

/** What a heading says about the rows below it. A bare name has no label. */
export interface Statement {
  readonly label?: string;
  readonly value: string;
  readonly index: number;
}

const LABELLED = /^(\p{L}[^:：\d]{0,39}?)\s*[:：]\s*(.*)$/su;
const MOST_CELLS = 8;

const undecorated = (text: string): string => text.replace(/^[-=*#>_ ]{2,}|[-=*#<_ ]{2,}$|:$/g, '').trim();

/** `Work centre: Saw`, in one cell or two, perhaps with a description or more such pairs after it. */
export function labelledStatements(row: Row): Statement[] | undefined {
  const first = row.cells.find((cell) => cell !== '') ?? '';
  if (typeof first !== 'string' || !/[:：]/.test(first)) return undefined;
  const cells = [...row.cells.entries()].filter(([, cell]) => cell !== '');
  if (cells.length > MOST_CELLS || namesTotal(first)) return undefined;
  const statements: Statement[] = [];
  for (let at = 0; at < cells.length; at++) {
    const [index, cell] = cells[at];
    const [, label, rest] = LABELLED.exec(textOf(cell).replace(/^[-=*#>_ ]+/, '')) ?? [];
    if (label) {
      const value = undecorated(rest) || textOf(cells[++at]?.[1] ?? '');
      if (!value) return undefined;
      statements.push({ label, value, index });
    } else if (isFigure(cell) || !headerMeaning(statements.at(-1)?.label ?? '')) return undefined;
  }
  return statements;
}

/** One cell of text, in the table's first column or merged across it. */
export function bareStatement(row: Row, firstColumn: number, machineColumn: number): Statement | undefined {
  const index = row.cells.length - 1;
  const cell = row.cells[index];
  if (typeof cell !== 'string' || row.cells.findIndex(Boolean) !== index) return undefined;
  if (index > firstColumn && index !== machineColumn && !row.mergedUpTo) return undefined;
  return /\p{L}/u.test(cell) && !namesTotal(cell) ? { value: undecorated(cell), index } : undefined;
}

/** `WO-17` and `WO-4` have one shape. */
const shapeOf = (text: string): string => text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

/**
 * A job with nothing but its id looks like a bare heading, and must stay an error. So these rows are headings only
 * where the layout or their shape sets them apart from the rest.
 */
export function setApart(bare: ReadonlyMap<Row, Statement>, rows: readonly Row[], mayBeJobs: boolean): Row[] {
  if (bare.size === 0) return [];
  const full = rows.slice(0, 500).filter((row) => filledCells(row).length > 1);
  const shapes = new Map<number, Set<string>>();
  const isUnlikeItsColumn = ({ value, index }: Statement): boolean => {
    if (!shapes.has(index)) shapes.set(index, new Set(full.map((row) => shapeOf(textAt(row, index)))));
    return !shapes.get(index)?.has(shapeOf(value));
  };
  const leading = [...rows.entries()].filter(([at, row]) => bare.has(row) && rows[at + 1]);
  const opensTable = leading[0]?.[0] === 0;
  const followsBreak = (at: number): boolean =>
    at > 0 && (rows[at].number > rows[at - 1].number + 1 || namesTotal(textOf(filledCells(rows[at - 1])[0])));
  const areAllSpaced = opensTable && leading.length > 1 && leading.every(([at]) => at === 0 || followsBreak(at));
  const unlike = leading.filter(([, row]) => isUnlikeItsColumn(bare.get(row) as Statement));
  const areMostUnlike = opensTable && unlike.length * 2 >= leading.length;
  return leading
    .filter(([at, row]) => {
      const statement = bare.get(row) as Statement;
      if (row.mergedUpTo || statement.value !== cellAt(row, statement.index)) return true;
      if (mayBeJobs || full.length === 0) return false;
      const isUnlike = isUnlikeItsColumn(statement);
      const isLikeAnId = !isUnlike && /\d/.test(statement.value);
      const isOwnColumn = full.every((other) => cellAt(other, statement.index) === '');
      return (
        isOwnColumn || (isUnlike && (opensTable || followsBreak(at))) || areAllSpaced || (areMostUnlike && !isLikeAnId)
      );
    })
    .map(([, row]) => row);
}
