import { SERIAL_EPOCH } from '../../cells/date-text';
import { columnLetters } from '../../files/sheet';
import { type ExportCell, exportText } from '../table-rows';
import { headerRowOf, type Sheet, type SheetCell, type SheetColumn } from './sheet';
import { STYLE_NUMBERS, type Style } from './styles-xml';
import { MAIN } from './xml';

const DAY_SECONDS = 86_400;
const [LENGTH_WIDTH, WIDEST] = [7, 50];

/** Two lines, and the filter's buttons under them. */
const HEADER_HEIGHT = ' ht="46" customHeight="1"';
const FIT_TO_PAGE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
const PRINT_LAYOUT = `<printOptions gridLines="1"/><pageMargins left="0.5" right="0.5" top="0.5" bottom="0.7" header="0.3" footer="0.3"/>
<pageSetup orientation="landscape" fitToHeight="0"/><headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>`;

const isLength = (cell: SheetCell): cell is Exclude<SheetCell, ExportCell> =>
  typeof cell === 'object' && 'hours' in cell;

function numberOf(cell: Exclude<SheetCell, string>): [value: number, style: Style] {
  if (typeof cell === 'number') return [cell, 'general'];
  if (isLength(cell)) {
    const seconds = Math.round(cell.hours * 3600);
    // What is under a minute must not show as nothing.
    return [seconds / DAY_SECONDS, seconds > 0 && seconds < 60 ? 'lengthWithSeconds' : 'length'];
  }
  const [day, time] = cell.date.split(' ');
  const serial = (Date.parse(`${day}T${time ?? '00:00'}Z`) - SERIAL_EPOCH) / 1000 / DAY_SECONDS;
  return [serial, !time ? 'day' : time.length > 5 ? 'second' : 'minute'];
}

/** In characters. A heading may wrap once, between its words. */
function widthOf({ header, cells }: SheetColumn, wraps: boolean): number {
  const least = wraps
    ? Math.max(Math.ceil(header.length * 0.7), ...header.split(' ').map(({ length }) => length))
    : header.length;
  const longest = cells.reduce<number>(
    (most, cell) => Math.max(most, isLength(cell) ? LENGTH_WIDTH : exportText(cell).length),
    least,
  );
  return Math.min(longest, WIDEST) + 3;
}

/** The header and the rows under it, with `mark` before each letter and number. */
export function tableRange(sheet: Sheet, mark = ''): string {
  const [top, { columns }] = [headerRowOf(sheet), sheet];
  return `${mark}A${mark}${top}:${mark}${columnLetters(columns.length - 1)}${mark}${top + columns[0].cells.length}`;
}

/** Texts go into `strings`, which all sheets share. */
export function sheetXml(sheet: Sheet, strings: Map<string, number>): string {
  const [{ columns, heading }, headerRow] = [sheet, headerRowOf(sheet)];

  function cellXml(cell: SheetCell, address: string, textStyle: Style): string {
    if (cell === '') return '';
    if (typeof cell !== 'string') {
      const [value, style] = numberOf(cell);
      return `<c r="${address}"${style === 'general' ? '' : ` s="${STYLE_NUMBERS.get(style)}"`}><v>${value}</v></c>`;
    }
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return `<c r="${address}" s="${STYLE_NUMBERS.get(textStyle)}" t="s"><v>${strings.get(cell)}</v></c>`;
  }

  const heightOf = (row: number): string => (heading && row === headerRow ? HEADER_HEIGHT : '');
  const rowXml = (row: number, cells: readonly SheetCell[], styles: readonly Style[]): string =>
    `<row r="${row}"${heightOf(row)}>${cells.map((cell, at) => cellXml(cell, columnLetters(at) + row, styles[at])).join('')}</row>`;

  const hasNumbers = columns.map(({ cells }) => cells.some((cell) => typeof cell !== 'string'));
  const headerStyles = hasNumbers.map((right) => (!heading ? 'header' : right ? 'rightHeading' : 'leftHeading'));
  const textStyles = hasNumbers.map((right) => (!heading ? 'text' : right ? 'rightText' : 'leftText'));
  const rows = [
    ...(heading ? [rowXml(1, [heading.title], ['title']), rowXml(2, [heading.note], ['note'])] : []),
    rowXml(
      headerRow,
      columns.map(({ header }) => header),
      headerStyles,
    ),
    ...columns[0].cells.map((_, at) =>
      rowXml(
        headerRow + 1 + at,
        columns.map(({ cells }) => cells[at]),
        textStyles,
      ),
    ),
  ];
  const widths = columns.map(
    (column, at) => `<col min="${at + 1}" max="${at + 1}" width="${widthOf(column, !!heading)}" customWidth="1"/>`,
  );
  return `<worksheet ${MAIN}>${heading ? FIT_TO_PAGE : ''}<dimension ref="A1:${columnLetters(columns.length - 1)}${rows.length}"/>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="${headerRow}" topLeftCell="A${headerRow + 1}" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>${rows.join('')}</sheetData>${heading ? `<autoFilter ref="${tableRange(sheet)}"/>${PRINT_LAYOUT}` : ''}</worksheet>`;
}
