import { listNames } from '../../../words/names';
import { textOf } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { decodeText, encodingNamed, ENCODINGS, isValidText } from '../../files/decode-text';
import { readDelimitedText } from '../../files/delimited-text';
import { exampleWord, guessEncodings, markedEncoding, unmarkedUtf16 } from '../../files/guess-encoding';
import { fileTooLarge } from '../../files/limits';
import { SAVE_AGAIN, UnreadableFile, type Row } from '../../files/sheet';
import type { TableSource } from '../../files/table-source';
import { isWebArchive, pagesOfWebArchive } from '../../files/web-archive';
import { isMarkup, isWorkbook, openMarkup, openWorkbook, type Worksheet } from '../../files/workbook';
import { withFreppleModelRead } from '../frepple/frepple-sheets';
import { rowsNamed, type ImportReport } from '../import-report';
import type { ImportAnswers, ImportGuesses } from '../import-result';

export interface OpenTable extends Pick<ImportGuesses, 'sheets' | 'sheet' | 'encoding' | 'separator'> {
  readonly rows: readonly Row[];
  /** A workbook's other visible sheets. */
  readonly others?: readonly Worksheet[];
  /** The sheet was a guess, so the reader should hear of the others. */
  readonly isGuessed?: boolean;
}

/** A file, pasted text, or sheets that are open already. */
export type OpenableSource = TableSource | { readonly sheets: readonly Worksheet[] };

/** How much the first rows look like the table that is wanted: 0 for not at all, `CONVINCING` or more for surely. */
export type RateRows = (rows: readonly Row[]) => number;
export const CONVINCING = 100;

/** A header stands within this many filled rows. */
export const OPENING_ROWS = 60;

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, `The file is a PDF, not a table. ${SAVE_AGAIN}`],
  [/^(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*"/, `The file is JSON, not a table. ${SAVE_AGAIN}`],
];

export const sheetNames = (sheets: readonly Worksheet[]): string =>
  listNames(
    sheets.map(({ name }) => quoted(name)),
    20,
  );

export const sheetNamed = (sheets: readonly Worksheet[], wanted: string): Worksheet | undefined =>
  sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());

function chooseSheet(
  sheets: readonly Worksheet[],
  rate: RateRows,
  report: ImportReport,
): { sheet: Worksheet; isGuessed?: boolean } {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (visible.length <= 1) return { sheet: visible[0] ?? sheets[0] };
  const rated = visible
    .map((sheet) => ({ sheet, rows: sheet.rows(OPENING_ROWS) }))
    .filter(({ rows }) => rows.length > 1)
    .map(({ sheet, rows }) => ({ sheet, rating: rate(rows) }))
    .sort((a, b) => b.rating - a.rating);
  const best = rated[0]?.sheet ?? visible[0];
  const rivals = rated
    .filter(({ rating }) => rating >= Math.min(CONVINCING, rated[0].rating))
    .map(({ sheet }) => sheet);
  if (rivals.length > 1) {
    report.ask({
      message: `The sheets ${sheetNames(rivals)} could each be the one to read. ${report.remedy('Choose one with --sheet NAME.', 'Which is it?')}`,
      choices: rivals.map(({ name }) => ({ label: name, answer: { sheet: name } })),
    });
  }
  return { sheet: best, isGuessed: rivals.length === 1 && rated.length > 1 };
}

function openSheet(
  written: readonly Worksheet[],
  wanted: string | undefined,
  rate: RateRows,
  report: ImportReport,
): OpenTable {
  const sheets = withFreppleModelRead(written, report);
  const named = wanted === undefined ? undefined : sheetNamed(sheets, wanted);
  if (wanted !== undefined && !named) {
    report.problem(`The workbook has no sheet ${quoted(wanted)}. Choose among ${sheetNames(sheets)}.`);
  }
  const { sheet, isGuessed = false } = named ? { sheet: named } : chooseSheet(sheets, rate, report);
  const rows = sheet.rows();
  const hidden = rows.filter((row) => row.hidden).map(({ number }) => number);
  if (hidden.length > 0) report.notice(`Hidden or filtered rows were read too: ${rowsNamed(hidden)}.`);
  return {
    rows,
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    ...(sheet.separator && { separator: sheet.separator }),
    others: sheets.filter((other) => other !== sheet && !other.isHidden),
    isGuessed,
  };
}

const labelOf = (encoding: string): string => ENCODINGS.find(({ name }) => name === encoding)?.label ?? encoding;

/** What a web page or XML says of itself, unless its bytes say otherwise. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 4096));
  const name = isMarkup(opening) && /\b(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(opening)?.[1];
  const encoding = name ? encodingNamed(name) : undefined;
  return encoding && !encoding.startsWith('utf') && !isValidText(bytes, 'utf-8') ? encoding : undefined;
}

function chooseEncoding(bytes: Uint8Array, report: ImportReport): string {
  const encodings = guessEncodings(bytes);
  const example = (encoding: string): string => quoted(exampleWord(bytes, encoding));
  if (encodings.length > 1) {
    const readings = encodings.slice(0, 4).map((encoding) => `${example(encoding)} in ${encoding}`);
    report.ask({
      message: `The file does not say what its encoding is, and one word reads ${listNames(readings)}. ${report.remedy('Choose one with --encoding NAME.', 'Which is right?')}`,
      choices: encodings.slice(0, 4).map((encoding) => ({
        label: `${labelOf(encoding)}: ${example(encoding)}`,
        answer: { encoding },
      })),
    });
  } else if (!encodings[0].startsWith('utf')) {
    report.notice(
      `Read the text as ${encodings[0]}. If ${example(encodings[0])} looks wrong, choose another ${report.remedy('with --encoding', 'encoding')}.`,
    );
  }
  return encodings[0];
}

function reportLostLetters(rows: readonly Row[], encoding: string, report: ImportReport): void {
  for (const { number, cells } of rows) {
    const cell = cells.find((text) => textOf(text).includes('\ufffd'));
    if (!cell) continue;
    report.problem(
      `Row ${number}: ${quoted(textOf(cell))} has a letter that is not in the encoding ${encoding}. Retype it, or choose another ${report.remedy('with --encoding', 'encoding')}.`,
      number,
    );
  }
}

function openText(text: string, answers: ImportAnswers, rate: RateRows, report: ImportReport): OpenTable {
  const { rows, separator, brokenQuotes } = readDelimitedText(text, answers.separator, rate);
  for (const row of brokenQuotes) {
    report.problem(`Row ${row}: a cell starts with a quotation mark (") but does not end with one. Add or remove it.`);
  }
  return { rows, separator, sheets: [] };
}

/** The filled rows of a file or of pasted text. The format is told by the content, whatever the name says. */
export function openTable(
  source: OpenableSource,
  answers: ImportAnswers,
  rate: RateRows,
  report: ImportReport,
): OpenTable {
  if ('sheets' in source) return openSheet(source.sheets, answers.sheet, rate, report);
  const refusal = fileTooLarge('text' in source ? source.text.length : source.bytes.length);
  if (refusal) throw new UnreadableFile(refusal);
  if ('text' in source) return openText(source.text, answers, rate, report);

  if (isWorkbook(source.bytes)) return openSheet(openWorkbook(source.bytes), answers.sheet, rate, report);
  const opening = String.fromCharCode(...source.bytes.subarray(0, 512));
  const bytes = isWebArchive(opening) ? pagesOfWebArchive(source.bytes) : source.bytes;
  const otherFormat = OTHER_FORMATS.find(([mark]) => mark.test(opening));
  if (otherFormat) throw new UnreadableFile(otherFormat[1]);
  const controls = bytes.subarray(0, 512).filter((byte) => byte > 0 && byte < 9).length;
  if (controls > 4 && !markedEncoding(bytes) && !unmarkedUtf16(bytes) && !answers.encoding) {
    throw new UnreadableFile(`The file is neither text nor a workbook. ${SAVE_AGAIN}`);
  }

  const chosen = markedEncoding(bytes) ?? answers.encoding ?? declaredEncoding(bytes) ?? chooseEncoding(bytes, report);
  const text = decodeText(bytes, chosen);
  const encoding = encodingNamed(chosen) ?? chosen;
  if (!encoding.startsWith('utf') && bytes.some((byte) => byte > 0x7f) && isValidText(bytes, 'utf-8')) {
    report.notice(`The text was read as ${encoding}, as chosen, but it looks like UTF-8.`);
  }
  const table = isMarkup(text)
    ? openSheet(openMarkup(text), answers.sheet, rate, report)
    : openText(text, answers, rate, report);
  if (!isValidText(bytes, encoding)) reportLostLetters(table.rows, encoding, report);
  return { ...table, encoding };
}

/** Names the sheets that were passed over. `used` were read too. */
export function noticeOtherSheets(
  { sheet = '', others = [], isGuessed }: OpenTable,
  report: ImportReport,
  used: readonly string[] = [],
): void {
  const unread = others.filter(({ name }) => !used.includes(name));
  if (!isGuessed || unread.length === 0) return;
  const remedy = report.remedy('Choose another with --sheet.');
  report.notice(`Read the sheet ${quoted(sheet)}, not ${sheetNames(unread)}. ${remedy}`);
}
