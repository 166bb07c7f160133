import { strToU8, zipSync } from 'fflate';

/** Text, a number, a number under a format, or the attributes and content of a cell as XML. */
type TestCell = string | number | { value: number; format: string | number } | { attributes?: string; xml: string };

interface TestSheet {
  name?: string;
  hidden?: boolean;
  rows: TestCell[][];
  merged?: string[];
}

const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const LINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A small workbook, written apart from the product's own writer. */
export function workbook(sheets: TestSheet[], { epoch1904 = false } = {}) {
  const formats: (string | number)[] = [0];
  const cellXml = (cell: TestCell, address: string) => {
    if (cell === '') return '';
    if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escape(cell)}</t></is></c>`;
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if ('xml' in cell) return `<c r="${address}" ${cell.attributes ?? ''}>${cell.xml}</c>`;
    return `<c r="${address}" s="${formats.push(cell.format) - 1}"><v>${cell.value}</v></c>`;
  };
  const sheetXml = ({ rows, merged = [] }: TestSheet) => {
    const rowXml = (cells: TestCell[], row: number) =>
      `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${'ABCDEFGHIJ'[at]}${row + 1}`)).join('')}</row>`;
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
    return `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  };
  const files = Object.fromEntries(sheets.map((sheet, at) => [`xl/worksheets/s${at}.xml`, sheetXml(sheet)]));
  const listed = sheets.map(
    ({ name = 'Jobs', hidden }, at) =>
      `<sheet name="${escape(name)}" ${hidden ? 'state="hidden"' : ''} r:id="s${at}"/>`,
  );
  const links = sheets.map(
    (_, at) => `<Relationship Id="s${at}" Type="${LINK}/worksheet" Target="worksheets/s${at}.xml"/>`,
  );
  const codes = formats.map((code, at) =>
    typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode="${escape(code)}"/>` : '',
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`);
  files['xl/workbook.xml'] =
    `<workbook><workbookPr date1904="${epoch1904}"/><sheets>${listed.join('')}</sheets></workbook>`;
  files['xl/_rels/workbook.xml.rels'] = `<Relationships>${links.join('')}</Relationships>`;
  files['xl/styles.xml'] =
    `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A sheet for each text, whose cells are separated by commas. */
export const workbookOf = (texts: Record<string, string>) =>
  workbook(
    Object.entries(texts).map(([name, text]) => ({
      name,
      rows: text.split('\n').map((line) => line.split(',').map((cell) => (/^-?\d+$/.test(cell) ? Number(cell) : cell))),
    })),
  );
