import { tidyText, UNCALCULATED, type Cell } from '../cells/cell';
import { MAX_COLUMNS } from './limits';
import { serialOfIso, storedMoment, storedNumber, type NumberFormat } from './number-format';
import { OdsStyles } from './ods-styles';
import { lockedWorkbook, SAVE_AGAIN, UnreadableFile, type Worksheet } from './sheet';
import { SheetCells } from './sheet-cells';
import { unescapeXml, walkXml, type Attributes, type XmlSource, type XmlVisitor } from './walk-xml';
import type { Unpack } from './zip-archive';

type Found = ReturnType<Attributes>;

/** Their paragraphs are not the cell's own. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes', 'tracked-changes', 'dde-links']);

const count = (written: string | undefined): number => Math.max(1, Number(written) || 1);

function toCell(found: Found, escaped: string, format: NumberFormat): Cell {
  const { 'office:value-type': type, 'office:value': value } = found;
  // A formula that failed is stored as 0, and only its text shows the error.
  if (value !== undefined && type !== 'string' && !/^(?:#[A-Z]|Err:)/.test(escaped)) {
    return storedNumber(value, type === 'percentage' ? { shows: 'percent' } : format, false);
  }
  if (type === 'boolean') return found['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  const moment = found['office:date-value'] ?? found['office:time-value'];
  const serial = moment ? serialOfIso(moment) : undefined;
  if (serial !== undefined) return storedMoment(serial, format);
  if (found['table:formula'] && !type && !escaped) return UNCALCULATED;
  return tidyText(unescapeXml(escaped || (found['office:string-value'] ?? '')));
}

class OdsReader implements XmlVisitor {
  readonly sheets: Worksheet[] = [];
  private readonly styles = new OdsStyles();
  private readonly usage = { cells: 0 };
  private sheet: SheetCells | undefined;
  private columnStyles: (string | undefined)[] = [];
  private cell: Found = {};
  private escaped = '';
  private number = 1;
  private rowCopies = 1;
  private index = 0;
  private openAsides = 0;
  private isInParagraph = false;
  private isInSpreadsheet = false;

  open(name: string, attributes: Attributes): void {
    if (ASIDES.has(name)) this.openAsides++;
    if (this.openAsides > 0) return;
    if (name === 'spreadsheet') this.isInSpreadsheet = true;
    if (!this.isInSpreadsheet) this.styles.open(name, attributes);
    else if (name === 'table-cell' || name === 'covered-table-cell') [this.cell, this.escaped] = [attributes(), ''];
    else if (name === 'p') {
      if (this.escaped) this.escaped += '\n';
      this.isInParagraph = true;
    } else if (name === 's' || name === 'tab') this.escaped += ' '.repeat(Math.min(20, count(attributes()['text:c'])));
    else if (name === 'line-break') this.escaped += '\n';
    else if (name === 'table-row') this.startRow(attributes());
    else if (name === 'table-column') this.addColumns(attributes());
    else if (name === 'table') this.startSheet(attributes());
  }

  text(escaped: string): void {
    if (!this.isInSpreadsheet) this.styles.text(escaped);
    else if (this.isInParagraph && this.openAsides === 0) this.escaped += escaped;
  }

  close(name: string): void {
    if (ASIDES.has(name)) this.openAsides--;
    if (this.openAsides > 0) return;
    if (!this.isInSpreadsheet) this.styles.close(name);
    else if (name === 'p') this.isInParagraph = false;
    else if (name === 'table-cell') this.endCell();
    else if (name === 'covered-table-cell') this.index += count(this.cell['table:number-columns-repeated']);
    else if (name === 'table-row') {
      this.sheet?.repeatRow(this.rowCopies - 1);
      this.number += this.rowCopies;
    }
  }

  private startSheet({ 'table:name': name = '', 'table:style-name': style }: Found): void {
    [this.sheet, this.number, this.columnStyles] = [new SheetCells(this.usage), 1, []];
    this.sheets.push(this.sheet.asWorksheet(unescapeXml(name), this.styles.hidesSheet(style)));
  }

  private addColumns(found: Found): void {
    const end = Math.min(MAX_COLUMNS, this.columnStyles.length + count(found['table:number-columns-repeated']));
    while (this.columnStyles.length < end) this.columnStyles.push(found['table:default-cell-style-name']);
  }

  private startRow({ 'table:number-rows-repeated': copies, 'table:visibility': visibility = 'visible' }: Found): void {
    [this.rowCopies, this.index] = [count(copies), 0];
    this.sheet?.startRow(this.number, visibility !== 'visible');
  }

  private endCell(): void {
    const { cell: found, number: top, index: left, sheet } = this;
    this.index += count(found['table:number-columns-repeated']);
    for (let at = left; sheet && at < this.index && !sheet.isRefused; at++) {
      const cell = toCell(
        found,
        this.escaped,
        this.styles.formatOf(found['table:style-name'] ?? this.columnStyles[at]),
      );
      if (cell === '') return;
      sheet.put(at, cell);
    }
    const [down, across] = [count(found['table:number-rows-spanned']), count(found['table:number-columns-spanned'])];
    sheet?.merge({ top, left, bottom: top + down - 1, right: left + across - 1 });
  }
}

/** Reads styles and content in turn, or the one file that holds both. */
export function readOpenDocument(sources: readonly (XmlSource | undefined)[]): Worksheet[] {
  const reader = new OdsReader();
  for (const source of sources) walkXml(source, reader);
  if (reader.sheets.length === 0) throw new UnreadableFile(`The file is a document, but not a workbook. ${SAVE_AGAIN}`);
  return reader.sheets;
}

const MANIFEST = 'meta-inf/manifest.xml';

export const isOpenDocument = (files: Map<string, Unpack>): boolean => files.has(MANIFEST) || files.has('mimetype');

export function readOdsWorkbook(files: Map<string, Unpack>): Worksheet[] {
  walkXml(files.get(MANIFEST), {
    open(name) {
      if (name === 'encryption-data') throw lockedWorkbook();
    },
  });
  return readOpenDocument([files.get('styles.xml'), files.get('content.xml')]);
}
