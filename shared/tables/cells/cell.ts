/** A number that a workbook stores as one, so that no decimal mark or date order has to be guessed. */
export interface StoredNumber {
  /** A time counts days. */
  readonly value: number;
  readonly shownAs: 'number' | 'date' | 'time';
  readonly text: string;
  /** What a bare number of a 1904 workbook would be as a serial date in any other. */
  readonly serial?: number;
  /** The words that its format shows after it, such as a unit. */
  readonly suffix?: string;
}

/** Text is trimmed, so an empty cell is `''`. */
export type Cell = string | StoredNumber;

/** A value, or the end of a sentence that begins with the cell's text and gives the remedy. */
export type Reading<Value> = { readonly value: Value } | { readonly reason: string };

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED';

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

const COLOUR_CODES = /\p{Cc}\[[\d;]*m/gu;
const INVISIBLE = /(?![\t\n])[\p{Cc}\u200b\ufeff\u200e\u200f]/gu;

/** Drops the spaces around a text and the invisible marks in it. */
export function tidyText(text: string): string {
  return (/[^ -~]/.test(text) ? text.replace(COLOUR_CODES, '').replace(INVISIBLE, '') : text).trim();
}

/** Lower case, with single spaces, and with full-width characters and typographic dashes as their ASCII twins. */
export function foldText(text: string): string {
  const narrow = /[^ -~]/.test(text)
    ? text
        .normalize('NFC')
        .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
        .replace(/[‐-―−]/g, '-')
    : text;
  return narrow.toLowerCase().replace(/\s+/g, ' ');
}

/** Some programs write a value inside quotes of its own, or after the apostrophe that makes it text in a spreadsheet. */
export const unquoted = (text: string): string =>
  text.replace(/^(['"#])(.*[^#])\1$|^[“„‘](.*)[”“’]$|^(?:''|"")$|^'(?=\d)/, '$2$3');

/** Removes the error of binary fractions: 1.1 hours are 3960 seconds, not a hair more. */
export const withoutNoise = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(13));
