import { foldText, textOf } from '../../cells/cell';
import { ISO_NOTATION } from '../../cells/notation';
import { readSpan } from '../../cells/read-span';
import { cellAt, textAt, type Row } from '../../files/sheet';
import type { ColumnChoice } from '../columns/choose-columns';
import { planColumnsOf } from '../columns/column-candidates';
import type { HeadedTable } from './find-header';
import { rowsNamed, type ImportReport } from '../import-report';
import { asWritten, filledCells, isFigure, NAMED_TOTAL, ONLY_TOTAL } from './row-shapes';

/** Tells whether a row's amount is the sum of the jobs above it: all of them, or those since the last total. */
class RunningTotals {
  private readonly sums = (['.', ','] as const).map((decimalMark) => ({ decimalMark, all: 0, group: 0, largest: 0 }));

  constructor(private readonly index: number | undefined) {}

  private amount(row: Row, decimalMark: '.' | ','): number {
    const reading = readSpan(cellAt(row, this.index ?? -1), { ...ISO_NOTATION, decimalMark });
    return 'value' in reading ? reading.value : 0;
  }

  add(row: Row): void {
    for (const sum of this.sums) {
      const amount = this.amount(row, sum.decimalMark);
      sum.all += amount;
      sum.group += amount;
      sum.largest = Math.max(sum.largest, amount);
    }
  }

  matches(row: Row): boolean {
    return this.sums.some(({ decimalMark, all, group }) =>
      [all, group].some((sum) => sum > 0 && Math.abs(this.amount(row, decimalMark) - sum) <= sum * 1e-3),
    );
  }

  /** No sum, however stale, is less than one of its parts. */
  exceeds(row: Row): boolean {
    return this.sums.every(({ decimalMark, largest }) => {
      const amount = this.amount(row, decimalMark);
      return amount > 0 && amount < largest;
    });
  }

  closeGroup(): void {
    for (const sum of this.sums) sum.group = sum.largest = 0;
  }
}

/** A job can be called "Total rebuild", and a customer "Total", so a label alone does not make a totals row. */
function isTotal(row: Row, choice: ColumnChoice, totals: RunningTotals, position: number): boolean {
  const own = asWritten(row);
  const text = (index: number | undefined): string => textAt(own, index);
  const [id, due] = [text(choice.job), text(choice.due)];
  const label = foldText(id || (own.cells.map(textOf).find((cell) => /[\p{L}*]/u.test(cell)) ?? ''));
  const [isPlainLabel, isNamedLabel] = [ONLY_TOTAL.test(label), NAMED_TOTAL.test(label)];
  // Under a heading that gives the id, every job lacks its own.
  const isNameless = !id && (cellAt(row, choice.job ?? -1) === '' || (!label && !text(choice.operation)));
  const isUnplanned = (): boolean =>
    Object.values(choice).every((index) => !text(index)) && filledCells(own).every(isFigure);
  if (isNameless && choice.job !== undefined && isUnplanned()) return true;
  if (!isPlainLabel && !isNamedLabel) return isNameless && !due && choice.job !== undefined && totals.matches(row);
  const hasNoWork = !text(choice.duration ?? choice.quantity);
  if (/\d/.test(due)) return isPlainLabel && (hasNoWork || (position > 1 && totals.matches(row)));
  if (id && /^(?:total|sum|summe|gesamt)$/.test(label) && totals.exceeds(row)) return false;
  return isPlainLabel || hasNoWork || !id || totals.matches(row);
}

/** A total above the jobs that it adds up: "Total" under the header, or Odoo's "Confirmed (2)" above a group of two. */
function headsItsJobs(rows: readonly Row[], position: number, choice: ColumnChoice): boolean {
  const row = rows[position];
  const hasDue = (one: Row | undefined): boolean => one !== undefined && cellAt(one, choice.due ?? -1) !== '';
  if (hasDue(row) || !hasDue(rows[position + 1])) return false;
  const label = foldText(textOf(row.cells.find(Boolean) ?? ''));
  const count = position === 0 && ONLY_TOTAL.test(label) ? rows.length : Number(/ \((\d+)\)$/.exec(label)?.[1] ?? 0);
  if (count === 0) return false;
  const totals = new RunningTotals(choice.duration ?? choice.quantity);
  for (const below of rows.slice(position + 1, position + 1 + count)) totals.add(below);
  return totals.matches(row);
}

/** A remark under the table, such as "Printed on 4 January" or "Page 1 of 1". */
function isFootnote({ cells }: Row, choice: ColumnChoice, idsHaveSpaces: boolean): boolean {
  const filled = cells.flatMap((cell, index) => (cell === '' ? [] : [{ text: textOf(cell), index }]));
  const [{ text, index }] = filled;
  if (filled.length === 2 && /^\p{L}[\p{L} ]+:$/u.test(text)) return true;
  if (filled.length > 1 || !/\p{L}{3}/u.test(text)) return false;
  const words = text.split(/\s+/).length;
  return index === choice.job ? words > 3 || (words > 1 && !idsHaveSpaces && !/^\S+ \d+$/.test(text)) : words > 1;
}

/** A separator too many or too few shifts the cells after it, and nothing else may show it. */
function checkFieldCounts({ headerFields: width, rows }: HeadedTable, separator: string, report: ImportReport): void {
  if (width === undefined) return;
  // Where the last column is mostly empty, a shift pushes only an empty field over the edge.
  const endsEmpty =
    rows.filter(({ fields, cells }) => fields === width && cells.length < width).length * 2 >= rows.length;
  for (const { number, cells, fields = 0 } of rows) {
    if (cells.length < width || fields <= width || (cells.length === width && !endsEmpty)) continue;
    const remedy = `Put quotes around a cell that has ${JSON.stringify(separator)} in it, or give the last column a header.`;
    report.problem(`Row ${number} has ${fields} cells, but the header has ${width}. ${remedy}`, number);
  }
  const short = rows.filter(({ fields = width }) => fields < width).map(({ number }) => number);
  if (short.length > 0)
    report.notice(`There are fewer cells than headers in ${rowsNamed(short)}. The last ones count as empty.`);
}

/** The rows that are jobs: not totals, and not remarks under the table. */
export function jobRows(
  table: HeadedTable,
  choice: ColumnChoice,
  separator: string | undefined,
  report: ImportReport,
): Row[] {
  const rows = [...table.rows];
  const hasSpacedId = (row: Row): boolean => asWritten(row).cells.length > 1 && textAt(row, choice.job).includes(' ');
  const idsHaveSpaces = rows.slice(0, 20).some(hasSpacedId);
  let end = rows.length;
  while (end > 1 && isFootnote(asWritten(rows[end - 1]), choice, idsHaveSpaces)) end--;
  const footnotes = rows.splice(end).map(({ number }) => number);
  if (footnotes.length > 0) report.notice(`Skipped the text under the table, in ${rowsNamed(footnotes)}.`);

  const totals = new RunningTotals(choice.duration ?? choice.quantity);
  const skipped: number[] = [];
  const [plannedStart = -1] = planColumnsOf(table);
  const kept = rows.filter((row, position) => {
    const isSum = headsItsJobs(rows, position, choice) || (position > 0 && isTotal(row, choice, totals, position));
    // In an exported plan, a row with a start is a job, whatever it is called.
    const isSkipped = isSum && !cellAt(row, plannedStart);
    if (isSkipped) {
      skipped.push(row.number);
      totals.closeGroup();
    } else totals.add(row);
    return !isSkipped;
  });
  if (skipped.length > 0) report.notice(`Skipped the totals in ${rowsNamed(skipped)}.`);
  if (separator) checkFieldCounts({ ...table, rows: kept.map(asWritten) }, separator, report);
  return kept;
}
