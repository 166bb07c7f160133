import { strToU8, zipSync } from 'fflate';
import { SERIAL_EPOCH } from '../cells/date-text';
import { notationFor } from '../cells/notation';
import { columnLetters } from '../files/sheet';
import { exportText, rowsOf, type ExportCell, type ExportColumn } from './table-rows';

// Written by hand because write-excel-file packs large sheets in blob: workers, which the window forbids.

const DAY_MS = 86_400_000;
const LONGEST_TEXT = 32_767;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINK = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Positions in `cellXfs`. */
const STYLE = { text: 1, header: 2, day: 3, minute: 4, second: 5 };

function stylesXml(locale: string): string {
  const { dateOrder, dateSeparator } = notationFor({ kind: 'plain' }, locale);
  const parts = dateSeparator === '-' ? 'yyyy mm dd' : dateOrder === 'dmy' ? 'dd mm yyyy' : 'mm dd yyyy';
  const day = parts.replaceAll(' ', `\\${dateSeparator}`);
  const formats = [day, `${day} hh:mm`, `${day} hh:mm:ss`].map(
    (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`,
  );
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const style = (format: number, fontId = 0): string =>
    `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  return `<styleSheet ${MAIN}><numFmts count="3">${formats.join('')}</numFmts>
<fonts count="2">${font('')}${font('<b/>')}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="6">${style(0)}${style(49)}${style(49, 1)}${style(164)}${style(165)}${style(166)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
}

/** What XML cannot hold is written as `_x0001_`, and so is the underscore of a text that only looks like that. */
function escaped(text: string): string {
  const code = (sign: string): string => sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/gu, (sign) => `_x${code(sign)}_`)
    .replace(/[&<>]/g, (sign) => `&#x${code(sign)};`);
}

function sheetXml(columns: readonly ExportColumn[], strings: Map<string, number>): string {
  const cellXml = (cell: ExportCell, address: string, textStyle: number): string => {
    if (cell === '') return '';
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if (typeof cell === 'string') {
      if (!strings.has(cell)) strings.set(cell, strings.size);
      return `<c r="${address}" s="${textStyle}" t="s"><v>${strings.get(cell)}</v></c>`;
    }
    const [day, time] = cell.date.split(' ');
    const serial = (Date.parse(`${day}T${time ?? '00:00'}Z`) - SERIAL_EPOCH) / DAY_MS;
    return `<c r="${address}" s="${!time ? STYLE.day : time.length > 5 ? STYLE.second : STYLE.minute}"><v>${serial}</v></c>`;
  };
  const rows = [columns.map(({ header }) => header), ...rowsOf(columns)].map((cells, row) => {
    const style = row === 0 ? STYLE.header : STYLE.text;
    return `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, columnLetters(at) + (row + 1), style)).join('')}</row>`;
  });
  const widths = columns.map(({ header, cells }, at) => {
    const longest = cells.reduce<number>((most, cell) => Math.max(most, exportText(cell).length), header.length);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest, 50) + 3}" customWidth="1"/>`;
  });
  return `<worksheet ${MAIN}><dimension ref="A1:${columnLetters(columns.length - 1)}${rows.length}"/>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

function linksXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const links = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${LINK}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** One sheet with real dates and numbers. Text is stored as text, so it is never a formula and an id keeps its zeros. */
export function xlsxBytes(columns: readonly ExportColumn[], locale: string): Uint8Array {
  const strings = new Map<string, number>();
  const sheet = sheetXml(columns, strings);
  const texts = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  const parts = [
    ['worksheet', 'worksheets/sheet1.xml', sheet],
    ['styles', 'styles.xml', stylesXml(locale)],
    ['sharedStrings', 'sharedStrings.xml', `<sst ${MAIN}>${texts.join('')}</sst>`],
  ];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': linksXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINK}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="Jobs" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': linksXml(parts.map(([type, path]) => [type, path])),
    ...Object.fromEntries(parts.map(([, path, xml]) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)])), {
    level: 3,
  });
}
