import Papa from 'papaparse';
import { tidyText } from '../cells/cell';
import { unguardText } from '../cells/formula-guard';
import { MAX_COLUMNS, MAX_FILLED_ROWS, MAX_ROWS, TOO_MANY_COLUMNS, TOO_MANY_JOBS } from './limits';
import { UnreadableFile, type Row } from './sheet';

/** A space stands for any run of spaces, as in a table typed by hand. */
const SEPARATORS = ['\t', ';', ',', '|', '`', ' '];
const SAMPLE_LENGTH = 100_000;

export interface DelimitedText {
  readonly separator: string;
  readonly rows: Row[];
  /** Rows in which a quote opens and does not close where it should. */
  readonly brokenQuotes: readonly number[];
}

/** A quote counts only at the very start of a field, so the spaces before it have to go. */
function withoutSpacesBeforeQuotes(text: string, separator: string): string {
  const field = `"[^"]*(?:""[^"]*)*"`;
  if (separator === ' ') {
    return text.replace(new RegExp(`(${field})|^[ \\t]+|([ \\t]+)`, 'gm'), (_, kept, gap) => kept ?? (gap ? ' ' : ''));
  }
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[\\n\\u{${separator.charCodeAt(0).toString(16)}}]) *(${field})`, 'gu'), '$1$2');
}

function split(text: string, separator: string): DelimitedText {
  const rows: Row[] = [];
  const brokenQuotes: number[] = [];
  let number = 0;
  Papa.parse<string[]>(withoutSpacesBeforeQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      if (++number > MAX_ROWS || rows.length > MAX_FILLED_ROWS) throw new UnreadableFile(TOO_MANY_JOBS);
      if (errors.length > 0) brokenQuotes.push(number);
      let width = data.length;
      while (width > 0 && !(data[width - 1] && tidyText(data[width - 1]))) width--;
      const cells = data.slice(0, Math.min(width, MAX_COLUMNS + 1)).map((field) => unguardText(tidyText(field)));
      if (width > 0) rows.push({ number, cells, fields: data.length });
    },
  });
  return { separator, rows, brokenQuotes };
}

/** How many rows share the commonest width above one cell. */
function evenness(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

function guessSeparator(text: string, rateHeader: (rows: readonly Row[]) => number): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const rated = SEPARATORS.filter((separator) => sample.includes(separator)).map((separator) => {
    const { rows } = split(sample, separator);
    const isRegular = rows.every(({ fields }) => fields === rows[0].fields);
    return { separator, isRegular, header: rateHeader(rows), even: evenness(rows), rows: rows.length };
  });
  const others = rated.filter(({ separator, even }) => separator !== ' ' && even > 0);
  // Spaces occur in any text, so they separate only where nothing else does, and in nearly every row.
  const usable = others.some(({ header, isRegular }) => header > 0 || isRegular)
    ? others
    : rated.filter((one) => one.even > one.rows / 2);
  const best = usable.sort((a, b) => b.header - a.header || b.even - a.even)[0] ?? others[0];
  return best?.separator ?? ',';
}

/** Splits text at the given separator, else at that of Excel's `sep=` line, else at the one that gives the best header. */
export function readDelimitedText(
  written: string,
  separator: string | undefined,
  rateHeader: (rows: readonly Row[]) => number,
): DelimitedText {
  const lines = written.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(lines);
  // A spreadsheet does not show that line, so it has no row number.
  const text = lines.slice(declared?.[0].length);
  const table = split(text, separator ?? declared?.[1] ?? guessSeparator(text, rateHeader));
  if (table.rows.some(({ cells }) => cells.length > MAX_COLUMNS)) throw new UnreadableFile(TOO_MANY_COLUMNS);
  return table;
}
