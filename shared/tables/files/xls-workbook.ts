import type { CellObject, WorkSheet } from '@e965/xlsx';
import { strFromU8 } from 'fflate';
import { tidyText, type Cell } from '../cells/cell';
import { decodeText, encodingNamed } from './decode-text';
import { customFormat, GENERAL, storedNumber, type NumberFormat } from './number-format';
import { loadParsers } from './parsers/load-parsers.cjs';
import { damagedWorkbook, lockedWorkbook, SAVE_AGAIN, UnreadableFile, type Worksheet } from './sheet';
import { SheetCells } from './sheet-cells';

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
const [START_OF_PART, END_OF_PART] = [[0x009, 0x209, 0x409, 0x809], 0x00a];
const PASSWORD_RECORD = 0x02f;

/** Stands in for SheetJS's own code page tables, which are larger than its parser. */
function decodeCodePage(codePage: number, data: ArrayLike<number>): string {
  const bytes = Uint8Array.from(data);
  if (codePage !== 1200 && bytes.every((byte) => byte < 0x80)) return strFromU8(bytes, true);
  if (codePage !== 1200) return decodeText(bytes, encodingNamed(String(codePage)) ?? 'windows-1252');
  let text = '';
  for (let at = 0; at < bytes.length; at += 2) text += String.fromCharCode(bytes[at] | (bytes[at + 1] << 8));
  return text;
}

/** The format has no checksum, and SheetJS reads as far as the records go. In a whole file, every part also ends. */
function checkRecords(stream: ArrayLike<number>): void {
  let [openParts, parts] = [0, 0];
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream[at + 2] + 256 * stream[at + 3]) {
    const type = stream[at] + 256 * stream[at + 1];
    if (type === PASSWORD_RECORD) throw lockedWorkbook();
    if (START_OF_PART.includes(type)) [openParts, parts] = [openParts + 1, parts + 1];
    else if (openParts === 0) break;
    else if (type === END_OF_PART) openParts--;
  }
  if (openParts > 0 || parts === 0) throw damagedWorkbook();
}

function recordsOf(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0xd0) return bytes.slice();
  const { CFB } = loadParsers();
  const container = CFB.read(bytes.slice(), { type: 'buffer' });
  const stream = (name: string): { content: ArrayLike<number>; size: number } | null => CFB.find(container, `/${name}`);
  if (stream('EncryptedPackage')) throw lockedWorkbook();
  const book = stream('Workbook') ?? stream('Book');
  if (!book) throw new UnreadableFile(`The file is an Office document, but not a workbook. ${SAVE_AGAIN}`);
  if (book.content.length < book.size) throw damagedWorkbook();
  return Uint8Array.from(book.content);
}

function cellReader(isEpoch1904: boolean): (cell: CellObject) => Cell {
  const formats = new Map<unknown, NumberFormat>();
  return ({ t: type, v: value = '', z: code }) => {
    if (type === 'b') return value ? 'TRUE' : 'FALSE';
    if (type === 'e') return ERRORS[Number(value)] ?? '#N/A';
    if (type !== 'n') return tidyText(String(value));
    if (!formats.has(code)) formats.set(code, typeof code === 'string' ? customFormat(code) : GENERAL);
    return storedNumber(String(value), formats.get(code) ?? GENERAL, isEpoch1904);
  };
}

function cellsOf(sheet: WorkSheet, toCell: (cell: CellObject) => Cell, usage: { cells: number }): SheetCells {
  const cells = new SheetCells(usage);
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((row, at) => {
    cells.startRow(at + 1, sheet['!rows']?.[at]?.hidden);
    row.forEach((cell, index) => cells.put(index, toCell(cell)));
  });
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    cells.merge({ top: first.r + 1, left: first.c, bottom: last.r + 1, right: last.c });
  }
  return cells;
}

/** Excel's binary format, from version 2 to 2003. Only this parser of SheetJS is bundled. */
export function readXlsWorkbook(bytes: Uint8Array): Worksheet[] {
  const records = recordsOf(bytes);
  checkRecords(records);
  const { parse_xlscfb, set_cptable } = loadParsers();
  set_cptable({ utils: { decode: decodeCodePage } });
  const options = { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false };
  const book = parse_xlscfb(records, options);
  const toCell = cellReader(Boolean(book.Workbook?.WBProps?.date1904));
  const usage = { cells: 0 };
  const sheets = book.SheetNames.map((name, at) => {
    if (!book.Sheets[name]) throw damagedWorkbook();
    return cellsOf(book.Sheets[name], toCell, usage).asWorksheet(name, Boolean(book.Workbook?.Sheets?.[at]?.Hidden));
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}
