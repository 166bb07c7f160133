import { tidyText, UNCALCULATED, type Cell } from '../cells/cell';
import { GENERAL, serialOfIso, storedMoment, storedNumber, type NumberFormat } from './number-format';
import type { Row } from './sheet';
import { SheetCells } from './sheet-cells';
import { unescapeXml, walkXml, type Attributes } from './walk-xml';
import type { Unpack } from './zip-archive';

/** What the sheets of a workbook share. */
export interface WorkbookTables {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly isEpoch1904: boolean;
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

const MOST_SHARED = 20_000;

/** Dates and amounts repeat down a long list. Equal ones become one cell, which the importer then reads only once. */
function cellReader(tables: WorkbookTables): (text: string, attributes: ReturnType<Attributes>) => Cell {
  const shared = new Map<NumberFormat, Map<string, Cell>>();
  let count = 0;
  return (text, { t: type, s: style }) => {
    if (type === 's') return tables.strings[Number(text)] ?? '#REF!';
    if (type === 'b') return isOn(text) ? 'TRUE' : 'FALSE';
    const format = tables.formats[Number(style ?? 0)] ?? GENERAL;
    const serial = type === 'd' ? serialOfIso(text) : undefined;
    if (serial !== undefined) return storedMoment(serial, format);
    if (type && type !== 'n') return text;
    const alike = shared.get(format) ?? new Map<string, Cell>();
    const known = alike.get(text);
    const cell = known ?? storedNumber(text, format, tables.isEpoch1904);
    if (!known && count++ < MOST_SHARED) shared.set(format, alike.set(text, cell));
    return cell;
  };
}

function mergeRange(sheet: SheetCells, range: string): void {
  const [first, last = first] = range.split(':');
  const rowOf = (address: string): number => Number(address.replace(/\D/g, ''));
  sheet.merge({ top: rowOf(first), left: columnIndex(first), bottom: rowOf(last), right: columnIndex(last) });
}

/** A number or a shared string, as spreadsheets write nearly all of their cells. */
const PLAIN_CELL = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([sn])")?><v>([-\d.]+)<\/v><\/c>/g;

/** The filled rows of a sheet: all of them, or at least the first `enough`. */
export function readWorksheet(unpack: Unpack | undefined, tables: WorkbookTables, enough: number): Row[] {
  const sheet = new SheetCells();
  const gatherer = new TextGatherer();
  const toCell = cellReader(tables);
  let [number, index, hasFormula] = [0, -1, false];
  let cellAttributes: ReturnType<Attributes> = {};
  walkXml(unpack, {
    open(name, attributes) {
      gatherer.open(name);
      if (name === 'c') {
        cellAttributes = attributes();
        hasFormula = false;
        index = cellAttributes.r ? columnIndex(cellAttributes.r) : index + 1;
      } else if (name === 'row') {
        const { r: written, hidden } = attributes();
        [number, index] = [Number(written) || number + 1, -1];
        sheet.startRow(number, isOn(hidden));
      } else if (name === 'f') hasFormula = true;
      else if (name === 'mergeCell') mergeRange(sheet, attributes().ref ?? '');
    },
    close(name) {
      gatherer.close(name);
      if (name !== 'c') return;
      const text = gatherer.take();
      const lacksResult = hasFormula && (text === undefined || cellAttributes.t !== 'str');
      sheet.put(index, text ? toCell(text, cellAttributes) : lacksResult ? UNCALCULATED : '');
    },
    shortcut: {
      pattern: PLAIN_CELL,
      take(match) {
        index = columnIndex(match[1]);
        sheet.put(index, toCell(match[4], { s: match[2], t: match[3] }));
      },
    },
    text: (escaped) => gatherer.add(escaped),
    hasEnough: () => sheet.isRefused || sheet.rowCount > enough,
  });
  return sheet.rows();
}
