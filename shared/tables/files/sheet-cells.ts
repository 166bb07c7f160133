import type { Cell } from '../cells/cell';
import { MAX_CELLS, MAX_COLUMNS, MAX_FILLED_ROWS, TOO_MANY_COLUMNS, TOO_MANY_JOBS, UNPACKS_TOO_LARGE } from './limits';
import { UnreadableFile, type Row, type Worksheet } from './sheet';

interface GrowingRow extends Row {
  readonly cells: Cell[];
  mergedUpTo?: Record<number, number>;
}

/** Rows by their number, columns by their index. */
interface MergedRange {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The cells of one sheet as a reader meets them. A sheet beyond the limits is refused only if its rows are asked for. */
export class SheetCells {
  private readonly filled: GrowingRow[] = [];
  private readonly ranges: MergedRange[] = [];
  private row: GrowingRow = { number: 0, cells: [] };
  private refusal: string | undefined;

  /** Sheets that are held together share one `usage`. */
  constructor(private readonly usage = { cells: 0 }) {}

  get rowCount(): number {
    return this.filled.length;
  }

  get isRefused(): boolean {
    return this.refusal !== undefined;
  }

  startRow(number: number, hidden = false): void {
    this.row = { number, cells: [], hidden };
  }

  put(index: number, cell: Cell): void {
    if (cell === '' || !(index >= 0) || this.isRefused) return;
    if (this.row.cells.length === 0 && this.filled.push(this.row) > MAX_FILLED_ROWS) this.refusal = TOO_MANY_JOBS;
    this.place(this.row, index, cell);
  }

  /** Copies the present row into the `count` rows after it. */
  repeatRow(count: number): void {
    const { number, hidden, cells } = this.row;
    for (let copy = 1; copy <= count && cells.length > 0 && !this.isRefused; copy++) {
      this.startRow(number + copy, hidden);
      cells.forEach((cell, index) => this.put(index, cell));
    }
  }

  merge(range: MergedRange): void {
    if (range.bottom > range.top || range.right > range.left) this.ranges.push(range);
  }

  rows(): Row[] {
    this.applyMerges();
    if (this.refusal) throw new UnreadableFile(this.refusal);
    return this.filled;
  }

  asWorksheet(name: string, isHidden = false): Worksheet {
    const rows = (enough = Infinity): Row[] =>
      this.isRefused && this.rowCount > enough ? this.filled.slice(0, enough) : this.rows();
    return { name, isHidden, rows };
  }

  private place({ cells }: GrowingRow, index: number, cell: Cell): void {
    if (index >= MAX_COLUMNS) {
      this.refusal = TOO_MANY_COLUMNS;
      return;
    }
    this.usage.cells += Math.max(0, index + 1 - cells.length);
    if (this.usage.cells > MAX_CELLS) throw new UnreadableFile(UNPACKS_TOO_LARGE);
    while (cells.length < index) cells.push('');
    cells[index] = cell;
  }

  /** A cell merged down a column, such as a work centre beside its jobs, counts in each of its rows. */
  private applyMerges(): void {
    if (this.ranges.length === 0) return;
    const rows = this.filled;
    const positions = new Map(rows.map((row, position) => [row.number, position]));
    for (const { top, left, bottom, right } of this.ranges.splice(0)) {
      const first = positions.get(top);
      const cell = first === undefined ? '' : rows[first].cells[left];
      if (first === undefined || !cell) continue;
      if (right > left) (rows[first].mergedUpTo ??= {})[left] = right;
      for (let at = first + 1; rows[at]?.number <= bottom && !rows[at].cells[left]; at++)
        this.place(rows[at], left, cell);
    }
  }
}
