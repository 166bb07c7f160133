import { formatNumber } from '../format/locale';

const MOST_DIGITS_WRITTEN = 12;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The number of equally good sequences can have thousands of digits. */
export function formatHugeCount(count: bigint): string {
  const digits = count.toString();
  if (digits.length <= MOST_DIGITS_WRITTEN) return formatNumber(Number(count));
  const power = String(digits.length - 1).replace(/\d/g, (digit) => RAISED[Number(digit)]);
  return `about ${formatNumber(Number(digits.slice(0, 2)) / 10)} × 10${power}`;
}
