import { instantToMoment } from '../../calendar/moments';
import type { Moment } from '../../project/project';
import { foldText, textOf, type Cell, type Reading } from './cell';
import { serialDateText, splitDate, splitTime, wallClockText, type WrittenDate } from './date-text';
import type { Notation } from './notation';
import { parseNumber } from './read-number';

const [FIRST_YEAR, LAST_YEAR] = [1970, 2199];

/** From 2000 to 2099. A number outside is more likely a mistake than a date that lost its format. */
const isSerialDate = (value: number): boolean => value >= 36_526 && value < 73_051;

/** The cell as a bare number, if it is one. */
export function bareNumber(cell: Cell, notation: Notation): number | undefined {
  if (typeof cell === 'string') return parseNumber(foldText(cell), notation.decimalMark);
  return cell.shownAs === 'number' ? cell.value : undefined;
}

/** A cell's text, with the serial number of a date written out. */
export function dateText(cell: Cell, notation: Notation): string {
  const serial = (typeof cell === 'string' ? undefined : cell.serial) ?? bareNumber(cell, notation);
  return serial !== undefined && isSerialDate(serial) ? serialDateText(serial, false) : textOf(cell);
}

export const dateIn = (cell: Cell, notation: Notation): WrittenDate | undefined => splitDate(dateText(cell, notation));

function readDate(date: WrittenDate, notation: Notation): Reading<Moment> {
  const year = date.year ?? notation.year;
  if (year === undefined) return { reason: 'has no year. Add it.' };
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    return { reason: `is not between ${FIRST_YEAR} and ${LAST_YEAR}. Check the year.` };
  }
  const isMonthFirst = date.style === 'open' && notation.dateOrder === 'mdy';
  const [day, month] = isMonthFirst ? [date.month, date.day] : [date.day, date.month];
  const midnight = Date.UTC(year, month - 1, day);
  if (new Date(midnight).getUTCDate() !== day || month < 1 || month > 12) {
    const order = date.style === 'fixed' ? '' : `, read ${isMonthFirst ? 'month' : 'day'} first`;
    return { reason: `is not a day in the calendar${order}. Check the day and the month.` };
  }
  const time = splitTime(date.rest);
  if (!date.rest || (time && notation.wholeDays)) return { value: wallClockText(midnight).slice(0, 10) };
  if (!time) return { reason: 'has no readable time of day. Write it as 14:30 or 2:30 pm.' };
  const wallClock = midnight + time.seconds * 1000;
  if (time.offset === undefined) return { value: wallClockText(wallClock) };
  return { value: instantToMoment(wallClock - time.offset * 60_000, notation.zone) };
}

export function readMoment(cell: Cell, notation: Notation): Reading<Moment> {
  if (notation.kind === 'plain') {
    const value = bareNumber(cell, notation);
    if (value !== undefined) return { value };
    return { reason: 'is not a number, but this plan has bare numbers for its times. Write one, such as 40.' };
  }
  const date = dateIn(cell, notation);
  return date ? readDate(date, notation) : { reason: 'is not a date. Write it as 2027-01-31 or 31.01.2027 14:30.' };
}
