/** A spreadsheet keeps 15 digits: numbers this close, as a share of their size, are the same number. */
const TOLERANCE = 1e-14;
const LARGEST_SCALE = 1e6;
export const ROUNDED_DECIMALS = 4;

/** Sums and differences of two such numbers are still exact. */
export const LARGEST_EXACT = 2 ** 52;

export interface Scale {
  /** Makes every value a whole number, or nearly so if not `exact`. */
  readonly factor: number;
  readonly exact: boolean;
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= Math.abs(value) * TOLERANCE;

/** The least whole number that makes the value whole, from its continued fraction; above `limit` if there is none. */
function denominator(value: number, limit: number): number {
  let [previous, current, rest] = [0, 1, value % 1];
  while (current <= limit && !isWhole(value * current)) {
    [previous, current, rest] = [current, Math.floor(1 / rest) * current + previous, (1 / rest) % 1];
  }
  return current;
}

/** The least common denominator of decimals, thirds and the like. Where it is huge, the values must be rounded. */
export function commonScale(values: Iterable<number>, factor = 1): Scale {
  for (const value of values) {
    factor *= denominator(Math.abs(value) * factor, LARGEST_SCALE / factor);
    if (!(factor <= LARGEST_SCALE)) return { factor: 10 ** ROUNDED_DECIMALS, exact: false };
  }
  return { factor, exact: true };
}

/** A multiple of the scale, so that what it made whole stays whole. The values are rounded if they must be. */
export function finerScale({ factor, exact }: Scale, values: Iterable<number>): Scale {
  const finer = commonScale(values, factor);
  if (finer.exact) return { factor: finer.factor, exact };
  while (factor < 10 ** ROUNDED_DECIMALS) factor *= 10;
  return { factor, exact: false };
}

/** 0.1 h is 360 s, though the product in binary is a hair more. */
export function roundUp(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value - nearest) <= value * 100 * TOLERANCE ? nearest : Math.ceil(value);
}

/** For sums and differences that are shown: 0.1 + 0.2 is 0.3. */
export const withoutDust = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(12)));

/** `a − b`, to the digits that both can be trusted with. */
export function difference(a: number, b: number): number {
  if (Number.isInteger(a - b)) return a - b;
  const wholeDigits = Math.ceil(Math.log10(Math.max(1, Math.abs(a), Math.abs(b))));
  return Number((a - b).toFixed(Math.max(0, 13 - wholeDigits))) || 0;
}
