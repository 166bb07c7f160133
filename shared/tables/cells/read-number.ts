import type { DecimalMark } from './notation';

const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/;
// The groups of two are India's.
const GROUPED = /^([+-]?[1-9]\d{0,2}(?=([., '’]))(?:\2\d{2}(?=,))*(?:\2\d{3})+)(?:(?!\2)([.,])(\d+))?$/;

/** Reads folded text. The mark matters only for a number such as `1,234`, which could be read either way. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  const isGrouped = EITHER_WAY.test(text) ? !text.includes(mark) : !UNGROUPED.test(text);
  const groups = isGrouped ? GROUPED.exec(text) : undefined;
  if (groups === null) return undefined;
  const value = Number(groups ? `${groups[1].replace(/[., '’]/g, '')}.${groups[4] ?? 0}` : text.replace(',', '.'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** What the first number in a folded text shows about the decimal mark. */
export function markShownBy(text: string): DecimalMark | 'either' | undefined {
  const number = /[.,]?\d(?:[\d.,'’]| (?=\d{3}))*(?:e[+-]?\d+)?/.exec(text)?.[0].replace(/[.,]$/, '');
  if (!number || !/[.,]/.test(number)) return undefined;
  if (EITHER_WAY.test(number)) return 'either';
  if (UNGROUPED.test(number)) return number.includes(',') ? ',' : '.';
  const groups = GROUPED.exec(number);
  if (!groups) return undefined;
  return groups[3] === ',' || groups[2] === '.' ? ',' : '.';
}

/** Written so that it reads the same under either mark. */
export function formatNumber(value: number, mark: DecimalMark): string {
  const text = String(value);
  return (EITHER_WAY.test(text) ? `${text}0` : text).replace('.', mark);
}

/** Also with a unit, or as a time such as `0:00`. */
export const isZero = (text: string): boolean => /^0[0.,:]*(?: ?\p{L}+\.?)?$/u.test(text);
