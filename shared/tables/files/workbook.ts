import { readHtmlTables } from './html-tables';
import { isOpenDocument, readOdsWorkbook, readOpenDocument } from './ods-workbook';
import { setAsideReadingSheets } from './reading-sheets';
import { orDamaged, SAVE_AGAIN, UnreadableFile, type Worksheet } from './sheet';
import { readXlsWorkbook } from './xls-workbook';
import { readXlsxWorkbook } from './xlsx-workbook';
import { readXmlSpreadsheet } from './xml-spreadsheet';
import { openZip } from './zip-archive';

export type { Worksheet };

const ARCHIVE = /^PK\x03\x04/; // eslint-disable-line no-control-regex
/** A compound file, or the bare records that Excel wrote before it had those, and that some ERPs still write. */
const OLD_WORKBOOK = /^(?:\xd0\xcf\x11\xe0|\t[\0\x02\x04\x08][\x04-\x10]\0[^]{2}[\x05\x10]\0)/; // eslint-disable-line no-control-regex
const MARKUP =
  /^\s*<(?:[?!]|(?:\w+:)?(?:html|head|meta|title|style|link|body|div|p|h\d|br|b|font|center|form|span|table|workbook)[\s>/])/i;

const openingOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 8));

/** Whether the bytes are an .xlsx, .ods or .xls workbook. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  [ARCHIVE, OLD_WORKBOOK].some((mark) => mark.test(openingOf(bytes)));

export function openWorkbook(bytes: Uint8Array): Worksheet[] {
  return orDamaged(() => {
    if (!ARCHIVE.test(openingOf(bytes))) return setAsideReadingSheets(readXlsWorkbook(bytes));
    const files = openZip(bytes);
    return setAsideReadingSheets(isOpenDocument(files) ? readOdsWorkbook(files) : readXlsxWorkbook(files));
  });
}

/** Whether a text is a web page or XML, which ERPs like to save under the name .xls. */
export const isMarkup = (text: string): boolean => MARKUP.test(text);

export function openMarkup(text: string): Worksheet[] {
  const root = /<(?:\w+:)?([a-z]\w*)/i.exec(text)?.[1];
  if (root === 'Workbook') return orDamaged(() => readXmlSpreadsheet(text.trim()));
  if (root === 'document') return orDamaged(() => readOpenDocument([text.trim()]));
  if (/<t[dh][\s>]/i.test(text)) return [readHtmlTables(text)];
  throw new UnreadableFile(`The file is a web page or XML, with no table in it. ${SAVE_AGAIN}`);
}
