import { tidyText, UNCALCULATED, type Cell } from '../cells/cell';
import { MAX_COLUMNS } from './limits';
import { customFormat, GENERAL, serialOfIso, storedMoment, storedNumber, type NumberFormat } from './number-format';
import { damagedWorkbook, type Worksheet } from './sheet';
import { SheetCells } from './sheet-cells';
import { unescapeXml, walkXml, type Attributes, type XmlVisitor } from './walk-xml';
import { isOn } from './worksheet';

type Found = ReturnType<Attributes>;

const attribute = (found: Found, name: string): string | undefined => found[`ss:${name}`] ?? found[name];
const numeric = (found: Found, name: string): number => Number(attribute(found, name)) || 0;

function formatNamed(code: string): NumberFormat {
  if (code === 'General Date') return { shows: 'date-and-time' };
  if (/^\w+ Date$/.test(code)) return { shows: 'date' };
  if (/^\w+ Time$/.test(code)) return { shows: 'time' };
  if (code === 'Percent') return { shows: 'percent' };
  return /^(?:General Number|Fixed|Standard|Scientific|(?:Euro )?Currency|\w+\/\w\w+)$/.test(code)
    ? GENERAL
    : customFormat(code);
}

/** Excel believes in 29 February 1900, so before that day it counts one less. Long durations are written as such dates. */
const FIRST_OF_MARCH_1900 = 61;

function toCell(text: string, type: string | undefined, format: NumberFormat): Cell {
  if (type === 'Number') return storedNumber(text, format, false);
  if (type === 'Boolean') return isOn(text) ? 'TRUE' : 'FALSE';
  const serial = type === 'DateTime' ? serialOfIso(text) : undefined;
  if (serial === undefined) return text;
  return storedMoment(serial >= 1 && serial < FIRST_OF_MARCH_1900 ? serial - 1 : serial, format);
}

class XmlSpreadsheetReader implements XmlVisitor {
  readonly sheets: Worksheet[] = [];
  private readonly formats = new Map<string | undefined, NumberFormat>();
  private readonly usage = { cells: 0 };
  private sheet = { name: '', isHidden: false, cells: new SheetCells(), columnStyles: [] as (string | undefined)[] };
  private style: string | undefined;
  private row: Found = {};
  private cell: Found = {};
  private type: string | undefined;
  private escaped: string | undefined;
  private isInComment = false;
  private number = 0;
  private index = -1;

  open(name: string, attributes: Attributes): void {
    if (name === 'Cell') {
      [this.cell, this.type] = [attributes(), undefined];
      this.index = (numeric(this.cell, 'Index') || this.index + 2) - 1;
    } else if ((name === 'Data' && !this.isInComment) || name === 'Visible') {
      [this.type, this.escaped] = [attribute(attributes(), 'Type') ?? 'String', ''];
    } else if (name === 'Row') {
      this.row = attributes();
      [this.number, this.index] = [numeric(this.row, 'Index') || this.number + 1, -1];
      this.sheet.cells.startRow(this.number, isOn(attribute(this.row, 'Hidden')));
    } else if (name === 'Comment') this.isInComment = true;
    else if (name === 'Column') this.addColumns(attributes());
    else if (name === 'Worksheet') {
      const title = unescapeXml(attribute(attributes(), 'Name') ?? '');
      this.sheet = { name: title, isHidden: false, cells: new SheetCells(this.usage), columnStyles: [] };
      this.number = 0;
    } else if (name === 'Style') {
      this.style = attribute(attributes(), 'ID');
      this.formats.set(this.style, this.formats.get(attribute(attributes(), 'Parent') ?? '') ?? GENERAL);
    } else if (name === 'NumberFormat') {
      this.formats.set(this.style, formatNamed(unescapeXml(attribute(attributes(), 'Format') ?? '')));
    }
  }

  text(escaped: string): void {
    if (this.escaped !== undefined) this.escaped += escaped;
  }

  close(name: string): void {
    const { cells, columnStyles } = this.sheet;
    if (name === 'Data' && !this.isInComment) {
      const style = attribute(this.cell, 'StyleID') ?? attribute(this.row, 'StyleID') ?? columnStyles[this.index];
      const text = this.takeText();
      cells.put(this.index, text && toCell(text, this.type, this.formats.get(style) ?? GENERAL));
    } else if (name === 'Cell') {
      if (!this.type && attribute(this.cell, 'Formula')) cells.put(this.index, UNCALCULATED);
      const [top, left] = [this.number, this.index];
      this.index += numeric(this.cell, 'MergeAcross');
      cells.merge({ top, left, bottom: top + numeric(this.cell, 'MergeDown'), right: this.index });
    } else if (name === 'Row') this.number += numeric(this.row, 'Span');
    else if (name === 'Comment') this.isInComment = false;
    else if (name === 'Visible') this.sheet.isHidden = this.takeText().endsWith('Hidden');
    else if (name === 'Worksheet') this.sheets.push(cells.asWorksheet(this.sheet.name, this.sheet.isHidden));
  }

  private takeText(): string {
    const text = tidyText(unescapeXml(this.escaped ?? ''));
    this.escaped = undefined;
    return text;
  }

  private addColumns(found: Found): void {
    const styles = this.sheet.columnStyles;
    const first = (numeric(found, 'Index') || styles.length + 1) - 1;
    const last = Math.min(MAX_COLUMNS, first + numeric(found, 'Span'));
    for (let at = Math.max(0, first); at <= last; at++) styles[at] = attribute(found, 'StyleID');
  }
}

/** Excel's "XML Spreadsheet 2003". */
export function readXmlSpreadsheet(text: string): Worksheet[] {
  const reader = new XmlSpreadsheetReader();
  walkXml(text, reader);
  if (reader.sheets.length === 0) throw damagedWorkbook();
  return reader.sheets;
}
