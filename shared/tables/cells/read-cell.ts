import type { CellValue } from '../../project/edits/edit';
import type { Column, ColumnId, Job } from '../../project/project';
import { PIECE_WORDS } from '../languages/languages';
import { foldText, textOf, tidyText, UNCALCULATED, withoutNoise, type Cell, type Reading } from './cell';
import { columnTitle, isExtra } from './column-titles';
import { withExtra, withValue } from './job-cells';
import { isMomentColumn, isSpanColumn, type Notation } from './notation';
import { readMoment } from './read-moment';
import { parseNumber } from './read-number';
import { readSpan } from './read-span';
import { stateNamed } from './read-state';

const SPREADSHEET_ERROR = /^#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|ZAHL!|NULL!|SPILL!|CALC!|#{2,})$/;
const PIECES = new RegExp(` ?(?:pcs?|pce|pieces?|ea|each|units?|nos|st|stk|stck|stück|${PIECE_WORDS})\\.?$`);
const CURRENCY = /^(?:\p{Sc}|eur|usd|gbp|chf) ?| ?(?:\p{Sc}|eur|usd|gbp|chf)$/u;

/** What ERPs write for "no date". */
const NO_DATE = /^(?:00[./]00[./]0000|0000-?00-?00|31\.12\.9999|12\/31\/9999|31\/12\/9999|9999-?12-?31)(?: [\d:]+)?$/;

/** Accounting formats write 0 as a dash, so it may stand for "none" only where none and 0 are the same. */
const DASH_IS_NONE: readonly Column[] = ['setup_time', 'quantity_done', 'late_fee', 'after', 'lag', 'tool', 'state'];

export function isBlank(column: Column, cell: Cell): boolean {
  const text = textOf(cell);
  if (/^(?:[-–—]+|NULL)$/.test(text)) return isMomentColumn(column) || DASH_IS_NONE.includes(column);
  return text === '' || (isMomentColumn(column) && NO_DATE.test(text));
}

function readAmount(cell: Cell, sign: RegExp, notation: Notation): Reading<number> {
  const stored = typeof cell !== 'string' && cell.shownAs === 'number' ? withoutNoise(cell.value) : undefined;
  const value = stored ?? parseNumber(foldText(textOf(cell)).replace(sign, ''), notation.decimalMark);
  if (value === undefined) return { reason: 'is not a number. Write one, such as 12 or 1.5.' };
  return value < 0 ? { reason: 'is negative. Write a number of 0 or more.' } : { value };
}

/** `\;` is a semicolon inside a name. */
export const splitList = (text: string): string[] =>
  text
    .split(/(?<!\\);/)
    .map((part) => part.trim().replaceAll('\\;', ';'))
    .filter(Boolean);

function readValue(column: Column, cell: Cell, notation: Notation): Reading<Job[Column]> {
  const text = textOf(cell);
  if (text === UNCALCULATED) return { reason: 'is a formula with no result. Open the workbook and save it again.' };
  if (SPREADSHEET_ERROR.test(text)) return { reason: "is a spreadsheet's error. Correct the cell there." };
  if (column === 'lag') return readSpan(cell, { ...notation, hoursPerDay: 24 });
  if (isSpanColumn(column)) return readSpan(cell, notation);
  if (isMomentColumn(column)) return readMoment(cell, notation);
  switch (column) {
    case 'job':
    case 'order':
    case 'assembly':
    case 'operation':
      return { value: text };
    case 'machine':
    case 'family':
      return { value: text.normalize('NFC') };
    case 'after':
      return { value: [...new Set(splitList(text))] };
    case 'tool':
      return { value: [...new Set(splitList(text.normalize('NFC')))] };
    case 'state': {
      const value = stateNamed(text);
      return value ? { value } : { reason: 'is not a state. Write waiting, running or done.' };
    }
    case 'quantity':
    case 'quantity_done':
      return readAmount(cell, PIECES, notation);
    default:
      return readAmount(cell, CURRENCY, notation);
  }
}

function readOneValue(column: Column, cell: Cell, notation: Notation): Reading<Job[Column] | undefined> {
  if (isBlank(column, cell)) return { value: undefined };
  const read = readValue(column, cell, notation);
  const isTooLarge =
    'value' in read && typeof read.value === 'number' && Math.abs(read.value) > Number.MAX_SAFE_INTEGER;
  const reading = isTooLarge
    ? { reason: 'is too large for exact arithmetic. Check the number, or use a larger unit.' }
    : read;
  return 'value' in reading ? reading : { reason: `${quoted(textOf(cell))} ${reading.reason}` };
}

/**
 * Reads a tidy cell. A blank one gives `undefined`, and a choice of machines, or their durations, a list. A reason is a
 * whole sentence, with its remedy.
 */
export function readTidyCell(column: Column, cell: Cell, notation: Notation): Reading<CellValue | undefined> {
  const isList = (column === 'machine' || column === 'duration') && typeof cell === 'string' && cell.includes(';');
  if (!isList) return readOneValue(column, cell, notation);
  const readings = splitList(cell).map((part) => readOneValue(column, part, notation));
  const values = readings.flatMap((reading) => ('value' in reading ? (reading.value ?? []) : []));
  return (
    readings.find((reading) => 'reason' in reading) ?? { value: values.length > 1 ? (values as CellValue) : values[0] }
  );
}

/** A user's text for a message: on one line, and cut short. */
export const quoted = (text: string): string =>
  `"${(text.length > 60 ? `${text.slice(0, 59)}…` : text).replace(/\s+/g, ' ')}"`;

/** Reads what was typed or pasted into one cell, as the importer would. */
export const readTypedCell = (column: Column, text: string, notation: Notation): Reading<CellValue | undefined> =>
  readTidyCell(column, tidyText(text), notation);

/** The same for a box that takes one machine or one duration, and no list. */
export function readCell<Name extends Column>(
  column: Name,
  text: string,
  notation: Notation,
): Reading<Job[Name] | undefined> {
  return readOneValue(column, tidyText(text), notation) as Reading<Job[Name] | undefined>;
}

/** The job with one cell set from text. Text that cannot be read is kept in `unread`, with the reason. */
export function withCell(job: Job, column: ColumnId, text: string, notation: Notation): Job {
  if (isExtra(column)) return withExtra(job, columnTitle(column), tidyText(text));
  const reading = readTypedCell(column, text, notation);
  return 'value' in reading
    ? withValue(job, column, column === 'job' ? (reading.value ?? '') : reading.value)
    : withValue(job, column, column === 'job' ? job.job : undefined, { text, reason: reading.reason });
}
