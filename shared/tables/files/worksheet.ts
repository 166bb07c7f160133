import { tidyText, UNCALCULATED, type Cell } from '../cells/cell';
import { MAX_COLUMNS, MAX_FILLED_ROWS, TOO_MANY_COLUMNS, TOO_MANY_JOBS } from './limits';
import { GENERAL, storedNumber, type NumberFormat } from './number-format';
import { UnreadableFile, type Row } from './sheet';
import { unescapeXml, walkXml, type Attributes } from './walk-xml';
import type { Unpack } from './zip-archive';

/** What the sheets of a workbook share. */
export interface WorkbookTables {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly isEpoch1904: boolean;
}

interface GrowingRow extends Row {
  readonly cells: Cell[];
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Gathers the text of a cell or shared string, without the reading aids that Japanese text may carry. */
export class TextGatherer {
  private escaped: string | undefined;
  private isInText = false;
  private isInReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.isInReadingAid = true;
    this.isInText = (name === 't' || name === 'v') && !this.isInReadingAid;
    if (this.isInText) this.escaped ??= '';
  }

  close(name: string): void {
    if (name === 'rPh') this.isInReadingAid = false;
    this.isInText = false;
  }

  add(escaped: string): void {
    if (this.isInText) this.escaped += escaped;
  }

  take(): string | undefined {
    const text = this.escaped && tidyText(unescapeXml(this.escaped));
    this.escaped = undefined;
    return text;
  }
}

/** 0 for `A7`. */
function columnIndex(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) number = number * 26 + (address.charCodeAt(at) & 31);
  return number - 1;
}

function put(row: GrowingRow, index: number, cell: Cell): void {
  if (index >= MAX_COLUMNS) throw new UnreadableFile(TOO_MANY_COLUMNS);
  while (row.cells.length < index) row.cells.push('');
  row.cells[index] = cell;
}

function toCell(text: string, { t: type, s: style }: ReturnType<Attributes>, tables: WorkbookTables): Cell {
  if (type === 's') return tables.strings[Number(text)] ?? '#REF!';
  if (type === 'b') return isOn(text) ? 'TRUE' : 'FALSE';
  if (type === 'd') return text.replace(/Z$/, '');
  if (type && type !== 'n') return text;
  return storedNumber(text, tables.formats[Number(style ?? 0)] ?? GENERAL, tables.isEpoch1904);
}

/** A cell merged down a column, such as a work centre beside its jobs, counts in each of its rows. */
function fillMergedRanges(rows: readonly GrowingRow[], ranges: readonly string[]): void {
  const positions = new Map(rows.map((row, position) => [row.number, position]));
  for (const range of ranges) {
    const [first, last] = range.split(':').map((address) => Number(address.replace(/\D/g, '')));
    const [top, column] = [positions.get(first), columnIndex(range)];
    const cell = top === undefined ? '' : rows[top].cells[column];
    if (top === undefined || !cell) continue;
    for (let at = top + 1; rows[at]?.number <= last && !rows[at].cells[column]; at++) put(rows[at], column, cell);
  }
}

/** The filled rows of a sheet: all of them, or at least the first `enough`. */
export function readWorksheet(unpack: Unpack | undefined, tables: WorkbookTables, enough: number): Row[] {
  const rows: GrowingRow[] = [];
  const mergedRanges: string[] = [];
  const gatherer = new TextGatherer();
  let row: GrowingRow = { number: 0, cells: [] };
  let [index, hasFormula] = [-1, false];
  let cellAttributes: ReturnType<Attributes> = {};
  walkXml(unpack, {
    open(name, attributes) {
      gatherer.open(name);
      if (name === 'c') {
        [cellAttributes, hasFormula] = [attributes(), false];
        index = cellAttributes.r ? columnIndex(cellAttributes.r) : index + 1;
      } else if (name === 'row') {
        const { r: number, hidden } = attributes();
        [row, index] = [{ number: Number(number) || row.number + 1, cells: [], hidden: isOn(hidden) }, -1];
      } else if (name === 'f') hasFormula = true;
      else if (name === 'mergeCell') mergedRanges.push(attributes().ref ?? '');
    },
    close(name) {
      gatherer.close(name);
      if (name === 'c') {
        const text = gatherer.take();
        const lacksResult = hasFormula && (text === undefined || cellAttributes.t !== 'str');
        const cell = text ? toCell(text, cellAttributes, tables) : lacksResult ? UNCALCULATED : '';
        if (cell !== '' && index >= 0) put(row, index, cell);
      } else if (name === 'row' && row.cells.length > 0 && rows.push(row) > MAX_FILLED_ROWS) {
        throw new UnreadableFile(TOO_MANY_JOBS);
      }
    },
    text: (escaped) => gatherer.add(escaped),
    hasEnough: () => rows.length >= enough,
  });
  fillMergedRanges(rows, mergedRanges);
  return rows;
}
