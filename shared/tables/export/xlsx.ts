import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { SERIAL_EPOCH } from '../cells/date-text';
import { ISO_NOTATION, notationFor } from '../cells/notation';
import { exportText, rowsOf, type ExportCell, type ExportColumn } from './table-rows';

const DAY_MS = 86_400_000;
const LONGEST_TEXT = 32_767;

function dateFormatOf(locale: string): string {
  const { dateOrder, dateSeparator } = notationFor({ kind: 'plain' }, locale);
  if (dateSeparator === ISO_NOTATION.dateSeparator) return 'yyyy-mm-dd';
  return (dateOrder === 'dmy' ? ['dd', 'mm', 'yyyy'] : ['mm', 'dd', 'yyyy']).join(`\\${dateSeparator}`);
}

/** Excel reads `_x0041_` as a character's code, unless its first underscore is written as one too. */
const textCell = (text: string): Cell & object => ({
  type: String,
  format: '@',
  value: text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_'),
});

function sheetCell(cell: ExportCell, dateFormat: string): Cell {
  if (typeof cell === 'string') return cell === '' ? null : textCell(cell);
  if (typeof cell === 'number') return { type: Number, value: cell };
  const [day, time] = cell.date.split(' ');
  const value = (Date.parse(`${day}T${time ?? '00:00'}Z`) - SERIAL_EPOCH) / DAY_MS;
  return { type: Number, value, format: time ? `${dateFormat} ${time.length > 5 ? 'hh:mm:ss' : 'hh:mm'}` : dateFormat };
}

function widthOf({ header, cells }: ExportColumn): number {
  const longest = cells.reduce<number>((most, cell) => Math.max(most, exportText(cell).length), header.length);
  return Math.min(longest, 50) + 3;
}

export async function xlsxBytes(columns: readonly ExportColumn[], locale: string): Promise<Uint8Array> {
  const dateFormat = dateFormatOf(locale);
  const header = columns.map((column): Cell => ({ ...textCell(column.header), fontWeight: 'bold' }));
  const rows = rowsOf(columns).map((row) => row.map((cell) => sheetCell(cell, dateFormat)));
  const options = { sheet: 'Jobs', stickyRowsCount: 1, columns: columns.map((column) => ({ width: widthOf(column) })) };
  const workbook = await writeXlsxFile([header, ...rows], options).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
