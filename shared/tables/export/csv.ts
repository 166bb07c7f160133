import Papa from 'papaparse';
import { listSeparatorOf } from '../../locale';
import { guardText } from '../cells/formula-guard';
import { decimalMarkOf } from '../cells/notation';
import { formatNumber } from '../cells/read-number';
import { rowsOf, type ExportCell, type ExportColumn } from './table-rows';

/** Excel needs the byte-order mark to see UTF-8, and the separator of its region. */
export function csvText(columns: readonly ExportColumn[], locale: string): string {
  const mark = decimalMarkOf(locale);
  const field = (cell: ExportCell): string =>
    typeof cell === 'object' ? cell.date : typeof cell === 'number' ? formatNumber(cell, mark) : guardText(cell);
  const rows = [columns.map(({ header }) => header), ...rowsOf(columns)].map((row) => row.map(field));
  const text = Papa.unparse(rows, {
    delimiter: listSeparatorOf(locale),
    // A spreadsheet that expects another separator must not find a cell, and so a formula, inside a text.
    quotes: (value: string) => /[;\t]|,(?!\d)/.test(value),
  });
  return `\ufeff${text}\r\n`;
}
