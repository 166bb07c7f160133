import type { Handler } from 'htmlparser2';
import { tidyText } from '../cells/cell';
import { unguardText } from '../cells/formula-guard';
import { MAX_COLUMNS } from './limits';
import { loadParsers } from './parsers/load-parsers.cjs';
import { damagedWorkbook, type Worksheet } from './sheet';
import { SheetCells } from './sheet-cells';

const UNSEEN = new Set(['script', 'style', 'title', 'xml', 'select', 'button']);
const BLOCK = /^(?:h\d|p|div|br|li|caption|body)$/;

const span = (written: string | undefined): number => Math.max(1, parseInt(written ?? '') || 1);

/** Lays a page out as a spreadsheet does: its tables one below the other, and a row for each line between them. */
class PageReader implements Partial<Handler> {
  readonly sheet = new SheetCells();
  /** For each column, the last row that a cell from above reaches. */
  private coveredUntil: number[] = [];
  private cell: Record<string, string> | undefined;
  private text = '';
  private number = 0;
  private index = 0;
  private isRowOpen = false;
  private isRowFilled = false;
  private openUnseen = 0;
  /** A table inside a cell of a filled row is only that cell's text. Any other frames the page. */
  private openInnerTables = 0;

  onopentag(name: string, attributes: Record<string, string>): void {
    if (UNSEEN.has(name)) this.openUnseen++;
    if (name === 'table' && this.cell && this.isRowFilled) this.openInnerTables++;
    if (this.openInnerTables > 0) this.text += ' ';
    else if (name === 'td' || name === 'th') {
      this.endText();
      if (!this.isRowOpen) this.startRow();
      this.cell = attributes;
    } else if (name === 'tr') {
      this.endText();
      this.startRow();
    } else if (name === 'table') this.endTable();
    else if (BLOCK.test(name)) this.breakLine();
  }

  ontext(text: string): void {
    if (this.openUnseen === 0) this.text += text;
  }

  onclosetag(name: string): void {
    if (UNSEEN.has(name)) this.openUnseen--;
    if (this.openInnerTables > 0) this.openInnerTables -= Number(name === 'table');
    else if (name === 'td' || name === 'th') this.endText();
    else if (name === 'tr') this.isRowOpen = false;
    else if (name === 'table') this.endTable();
    else if (BLOCK.test(name)) this.breakLine();
  }

  private breakLine(): void {
    if (this.cell) this.text += ' ';
    else if (!this.isRowOpen) this.endText();
  }

  private startRow(): void {
    this.sheet.startRow(++this.number);
    [this.index, this.isRowOpen, this.isRowFilled] = [0, true, false];
  }

  private endTable(): void {
    this.endText();
    [this.coveredUntil, this.isRowOpen] = [[], false];
  }

  private endText(): void {
    const { cell, number: top } = this;
    const text = unguardText(tidyText(this.text.replace(/\s+/g, ' ')));
    [this.text, this.cell] = ['', undefined];
    if (!cell) {
      if (!text || this.isRowOpen) return;
      this.sheet.startRow(++this.number);
      return this.sheet.put(0, text);
    }
    while (this.coveredUntil[this.index] >= top) this.index++;
    const [left, bottom] = [this.index, top + span(cell.rowspan) - 1];
    this.index += span(cell.colspan);
    for (let at = left; bottom > top && at < Math.min(this.index, MAX_COLUMNS); at++) this.coveredUntil[at] = bottom;
    this.isRowFilled ||= text !== '';
    this.sheet.put(left, text);
    this.sheet.merge({ top, left, bottom, right: this.index - 1 });
  }
}

/** Cells stay text, so that their decimal mark and date order are judged as in a CSV file. */
export function readHtmlTables(page: string): Worksheet {
  const lastEnd = [...page.matchAll(/<\/(?:table|body|html)\s*>/gi)].at(-1)?.index ?? 0;
  if (/<t[dh][\s>]/i.test(page.slice(lastEnd))) throw damagedWorkbook();
  const reader = new PageReader();
  const { HtmlParser } = loadParsers();
  new HtmlParser(reader).end(page);
  return reader.sheet.asWorksheet('Table');
}
