import type { StoredNumber } from '../cells/cell';
import { serialDateText } from '../cells/date-text';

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

export function customFormat(code: string): NumberFormat {
  const letters = code
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|am\/pm/gi, '')
    .split(';')[0]
    .toLowerCase();
  const hasTime = /[hs]|\[m/.test(letters);
  if (/[dy]/.test(letters)) return { shows: hasTime ? 'date-and-time' : 'date' };
  if (hasTime) return { shows: 'time' };
  if (letters.includes('m')) return { shows: 'date' };
  if (letters.includes('%')) return { shows: 'percent' };
  const suffix = /[0#]((?: |"[^"]*"|\\.)+)$/.exec(code.split(';')[0])?.[1].replace(/["\\]/g, '').trim();
  if (suffix) return { shows: 'number', digits: 0, suffix };
  return /^0{2,30}$/.test(letters) ? { shows: 'number', digits: letters.length } : GENERAL;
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
