import { isZero, parseNumber } from '../../cells/read-number';
import { textAt, type Row } from '../../files/sheet';
import type { HeadedTable } from '../layout/find-header';
import type { Candidate } from './column-candidates';
import { englishKey, headerUnit } from './header-meaning';
import { changesWith, isBooking } from './components-and-bookings';

const EXPECTED =
  /expected|estimat|^est|planned|standard|^std|required|budget|target|allowed|quoted|soll|plan|vorgabe|erwartet/;
/** Unlike a quote, a budget or a standard, which may just be generous. */
const FORESEEN = /expected|estimat|^est|plan|soll|erwartet/;
/** The first is ERPNext's sum of a job card's bookings. */
const BOOKED = /^totaltimeinmins$|logged|elapsed|spent|worked|reported|recorded|clocked|gebucht|gemeldet/;

const amountsIn = ({ texts }: Candidate): number => texts.filter((text) => !isZero(text)).length;

/** Whether most rows have less in one column than in another of the same unit. */
function fallsShort({ index }: Candidate, rival: Candidate, { headers, rows }: HeadedTable): boolean {
  const amountAt = (row: Row, at: number): number => parseNumber(textAt(row, at).replace(',', '.'), '.') ?? NaN;
  return (
    headerUnit(headers[index]) === headerUnit(headers[rival.index]) &&
    2 * rows.filter((row) => amountAt(row, index) < amountAt(row, rival.index)).length > rows.length
  );
}

/** Time that was booked is 0 until the work begins, and the time that is expected is not. */
export function isBookedTime(one: Candidate, candidates: readonly Candidate[], table: HeadedTable): boolean {
  const keyOf = ({ index }: Candidate): string => englishKey(table.headers[index]);
  if (EXPECTED.test(keyOf(one)) || one.nuance === 'remaining') return false;
  const isOutdone = (rival: Candidate): boolean => amountsIn(rival) > amountsIn(one);
  const isExpected = (rival: Candidate): boolean => {
    if (!EXPECTED.test(keyOf(rival))) return false;
    // A run time is rightly less than a whole that has a setup in it.
    if (one.nuance === 'run-only' && rival.nuance !== 'run-only')
      return isOutdone(rival) && !candidates.some(({ role }) => role === 'setup_time');
    const isWhole = one.rank >= 0 && one.nuance !== 'run-only';
    if (isWhole && FORESEEN.test(keyOf(rival)) && fallsShort(one, rival, table)) return true;
    const isKnownPair = BOOKED.test(keyOf(one)) || (keyOf(one) === 'duration' && keyOf(rival) === 'durationexpected');
    return (
      isOutdone(rival) || (amountsIn(rival) > 0 && (isKnownPair || changesWith(isBooking, one, candidates, table)))
    );
  };
  const isBegun =
    /^total/.test(keyOf(one)) && one.texts.some(isZero) && candidates.some(({ role }) => role === 'quantity');
  return candidates.some((rival) =>
    rival.role === 'duration' ? isExpected(rival) : isBegun && rival.role === 'time_per_piece' && isOutdone(rival),
  );
}
