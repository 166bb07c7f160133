import type { StoredNumber } from '../cells/cell';
import { SERIAL_EPOCH, serialDateText } from '../cells/date-text';
import { unitNamed } from '../cells/read-span';

/** What a workbook's number format says about a number: a date, a length of time, an id with leading zeros, or its unit. */
export type NumberFormat =
  | { readonly shows: 'date' | 'date-and-time' | 'time' | 'percent' }
  | { readonly shows: 'number'; readonly digits: number; readonly suffix?: string };

export const GENERAL: NumberFormat = { shows: 'number', digits: 0 };

/** The formats that a workbook names by number alone. */
export function builtInFormat(id: number): NumberFormat {
  const within = (...ranges: [number, number][]): boolean => ranges.some(([from, to]) => id >= from && id <= to);
  if (id === 22) return { shows: 'date-and-time' };
  if (within([9, 10])) return { shows: 'percent' };
  if (within([18, 21], [32, 33], [45, 47])) return { shows: 'time' };
  return within([14, 17], [27, 36], [50, 58]) ? { shows: 'date' } : GENERAL;
}

/** Quoted text, an escaped letter, padding, a bracket, a keyword, or any one character. */
const FORMAT_TOKEN = /"[^"]*"|[\\_*].|\[[^[\]]*\]|general|am\/pm|./gi;

/** The text that a token shows as it stands. */
function literalOf(token: string): string {
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return /^[_*]/.test(token) ? ' ' : token.replace(/^\\|"/g, '');
}

/** The words after the digits, or else a unit of time before them. */
function unitShown(tokens: readonly string[]): string {
  const isDigit = tokens.map((token) => /^(?:[0#?]|general)$/i.test(token));
  if (!isDigit.includes(true)) return '';
  const words = (part: readonly string[]): string =>
    part
      .map(literalOf)
      .join('')
      .replace(/^[\s.,(]+|[\s:)]+$/g, '');
  const before = words(tokens.slice(0, isDigit.indexOf(true)));
  return words(tokens.slice(isDigit.lastIndexOf(true) + 1)) || (unitNamed(before) ? before : '');
}

export function customFormat(code: string): NumberFormat {
  // Some writers keep their own language's word for "General".
  const all: string[] =
    code
      .replace(/^(?:standard|standaard|est[aá]ndar|geral|generale|G\/標準|G\/通用格式)/i, 'General')
      .match(FORMAT_TOKEN) ?? [];
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const letters = tokens
    .filter((token) => token.length === 1 || /^\[[hms]+\]$/i.test(token))
    .join('')
    .toLowerCase();
  const hasTime = /[hs]|\[m/.test(letters);
  if (/[dy]/.test(letters)) return { shows: hasTime ? 'date-and-time' : 'date' };
  if (hasTime) return { shows: 'time' };
  if (letters.includes('m')) return { shows: 'date' };
  if (letters.includes('%')) return { shows: 'percent' };
  const [suffix, digits] = [unitShown(tokens), /^0{2,30}$/.test(letters) ? letters.length : 0];
  // Before a padded number, a letter belongs to an id: "M"0000.
  const isPaddedId = digits > 0 && tokens.at(-1) === '0';
  return suffix && !isPaddedId ? { shows: 'number', digits: 0, suffix } : { shows: 'number', digits };
}

function clockText(days: number): string {
  const seconds = Math.round(Math.abs(days) * 86_400);
  const two = (part: number): string => String(Math.floor(part)).padStart(2, '0');
  const text = `${days < 0 ? '-' : ''}${Math.floor(seconds / 3600)}:${two((seconds / 60) % 60)}`;
  return seconds % 60 ? `${text}:${two(seconds % 60)}` : text;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const [A_YEAR, YEAR_10000] = [366, 2_958_466];

export function storedNumber(written: string, format: NumberFormat, isEpoch1904: boolean): StoredNumber | string {
  const value = Number(written);
  if (!Number.isFinite(value)) return written;
  const isDate = format.shows === 'date' || format.shows === 'date-and-time';
  // A time of day beside its date may show as a time alone, and a long duration as a date in January 1900.
  const showsTime = format.shows === 'time' || format.shows === 'date-and-time';
  if (showsTime && value < A_YEAR) return { value, shownAs: 'time', text: clockText(value) };
  const serial = value + (isEpoch1904 ? DAYS_FROM_1900_TO_1904 : 0);
  if ((isDate || showsTime) && value > 0 && serial < YEAR_10000) {
    return { value, shownAs: 'date', text: serialDateText(serial, showsTime) };
  }
  const shown = (number: number): string => String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  if (format.shows === 'percent') return { value, shownAs: 'number', text: `${shown(value * 100)}%` };
  const text = /^[1-9]\d*$/.test(written) ? written : shown(value);
  const digits = format.shows === 'number' && /^\d+$/.test(text) ? format.digits : 0;
  const suffix = format.shows === 'number' && format.suffix;
  return {
    value,
    shownAs: 'number',
    text: text.padStart(digits, '0'),
    ...(isEpoch1904 && { serial }),
    ...(suffix && { suffix }),
  };
}

const ISO_MOMENT = /^(?:(\d{4}-\d\d-\d\d)(?:T|$)|T?)(?:(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/;
const ISO_SPAN = /^(-?)P(?:(\d+)D)?T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?$/;

/** The serial number of an ISO date, time or duration. A hair before 11:00 is 11:00: the hair comes from binary fractions. */
export function serialOfIso(text: string): number | undefined {
  const days = (...[hours = '0', minutes = '0', seconds = '0']: (string | undefined)[]): number =>
    Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000) / 86_400_000;
  const span = ISO_SPAN.exec(text);
  if (span) return (span[1] ? -1 : 1) * (Number(span[2] ?? 0) + days(...span.slice(3)));
  const moment = ISO_MOMENT.exec(text);
  if (!moment) return undefined;
  const serial = (moment[1] ? (Date.parse(moment[1]) - SERIAL_EPOCH) / 86_400_000 : 0) + days(...moment.slice(2));
  return Number.isNaN(serial) ? undefined : serial;
}

/** A cell that is a date or a time by its type, whatever its format. */
export function storedMoment(serial: number, format: NumberFormat): StoredNumber | string {
  const isFormatted = format.shows === 'time' || format.shows === 'date-and-time';
  const hasTime = isFormatted || serial < A_YEAR || !Number.isInteger(serial);
  return storedNumber(String(serial), { shows: hasTime ? 'date-and-time' : 'date' }, false);
}
