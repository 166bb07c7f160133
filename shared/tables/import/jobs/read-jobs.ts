import { withCellValue } from '../../../project/cell-value';
import type { CellValue } from '../../../project/edits/edit';
import { listNames } from '../../../words/names';
import type { Column, Job } from '../../../project/project';
import { foldText, textOf, withoutNoise, type Cell } from '../../cells/cell';
import { splitTime } from '../../cells/date-text';
import type { Notation } from '../../cells/notation';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { dateIn } from '../../cells/read-moment';
import { secondsPer } from '../../cells/read-span';
import { holdsStateLetters, stateLettered, stateNamed, stateTicked } from '../../cells/read-state';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { isRate } from '../notation/guess-units';
import { batchSize, headerKey, headerMeaning } from '../columns/header-meaning';

/** A job while it is being read. */
export type Draft = { -readonly [Name in keyof Job]: Job[Name] } & { row: number };

const MOST_REMEMBERED = 2000;

function put(draft: Draft, column: Column, value: CellValue): void {
  if (typeof value === 'object') Object.assign(draft, withCellValue({}, column, value));
  else (draft as Record<Column, CellValue>)[column] = value;
}

/** Keeps what was written, and why it cannot be used. */
export function markUnread(draft: Draft, column: Column, text: string, reason: string): void {
  draft.unread = { ...draft.unread, [column]: { text, reason } };
}

/** A column whose times are all written 00:00 holds whole days. */
function holdsWholeDays({ column, cells }: Field, notation: Notation): boolean {
  if (notation.kind === 'plain' || !/^(?:due|deadline|release)$/.test(column)) return false;
  return [...new Set(cells)].every((cell) => !splitTime(dateIn(cell, notation)?.rest ?? '')?.seconds);
}

/** A column "State" is Dueline's own unless it has an ERP's words in it. */
export function isOwnStates({ header, cells }: Field): boolean {
  const isErpWord = (text: string): boolean => (stateNamed(text) ?? foldText(text)) !== foldText(text);
  return headerKey(header) === 'state' && !cells.map(textOf).some(isErpWord);
}

/** An ERP has more words for a status than anyone can list. Those that are not known leave a job waiting. */
function withKnownStates(field: Field, report: ImportReport): Field['cells'] {
  const { header, cells } = field;
  if (isOwnStates(field)) return cells;
  if (headerMeaning(header)?.nuance === 'tick-or-count') return cells.map((cell) => stateTicked(textOf(cell)) ?? cell);
  if (holdsStateLetters(cells.map(textOf))) {
    report.notice(`In ${quoted(header)}, O is read as waiting, S as running and C as done.`);
    return cells.map((cell) => stateLettered(textOf(cell)) ?? '');
  }
  const unknown = new Set([...new Set(cells.map(textOf))].filter((text) => text && !stateNamed(text)));
  if (unknown.size > 0) {
    report.notice(`Jobs whose ${quoted(header)} is ${listNames([...unknown].map(quoted))} are planned as waiting.`);
  }
  return cells.map((cell) => (unknown.has(textOf(cell)) ? '' : cell));
}

/** Costs are kept per hour and times per piece, whatever the header counts them by. */
function divisorOf(field: Field, { unit, hoursPerDay }: Notation): number {
  if (isRate(field)) return secondsPer(unit, hoursPerDay) / 3600;
  return field.column === 'time_per_piece' ? batchSize(field.header) : 1;
}

/** A quotient cut short and not rounded, so that the parts never add up to a second more than the whole. */
export function shareOf(whole: number, parts: number): number {
  const share = withoutNoise(whole / parts);
  return Number(share.toPrecision(10)) === share ? share : withoutNoise(share * (1 - 1e-12));
}

/** Pieces per hour, as the time per piece. */
function readPace(drafts: readonly Draft[], { header, cells }: Field, notation: Notation, report: ImportReport): void {
  const period = notation.kind === 'plain' ? 1 : secondsPer(notation.unit, notation.hoursPerDay);
  drafts.forEach((draft, position) => {
    const [text, reading] = [textOf(cells[position]), readTidyCell('quantity', cells[position], notation)];
    if ('reason' in reading) markUnread(draft, 'time_per_piece', text, reading.reason);
    else if (reading.value === 0)
      markUnread(draft, 'time_per_piece', text, 'At 0 the job would never end. Write a number above 0.');
    else if (typeof reading.value === 'number') draft.time_per_piece = shareOf(period, reading.value);
  });
  report.notice(`${quoted(header)} counts pieces, and the time per piece follows from it.`);
}

export function readField(drafts: readonly Draft[], field: Field, guessed: Notation, report: ImportReport): void {
  const { column } = field;
  if (column === 'time_per_piece' && headerMeaning(field.header)?.nuance === 'pace')
    return readPace(drafts, field, guessed, report);
  const cells = column === 'state' ? withKnownStates(field, report) : field.cells;
  const notation = { ...guessed, wholeDays: holdsWholeDays(field, guessed) };
  const divisor = divisorOf(field, notation);
  // Dates, states and work centres repeat down a long list.
  const readings = new Map<Cell, ReturnType<typeof readTidyCell>>();
  drafts.forEach((draft, position) => {
    const cell = cells[position];
    const reading = readings.get(cell) ?? readTidyCell(column, cell, notation);
    if (readings.size < MOST_REMEMBERED) readings.set(cell, reading);
    if ('reason' in reading) markUnread(draft, column, textOf(cells[position]), reading.reason);
    else if (divisor !== 1 && typeof reading.value === 'number')
      put(draft, column, withoutNoise(reading.value / divisor));
    else if (reading.value !== undefined) put(draft, column, reading.value);
  });
}

export function applyDefault(
  drafts: readonly Draft[],
  { column, cells }: Field,
  notation: Notation,
  report: ImportReport,
): void {
  const reading = readTidyCell(column, cells[0], notation);
  if ('reason' in reading) return report.problem(`The default for ${column}: ${reading.reason}`);
  for (const draft of drafts) {
    if (column === 'duration' && draft.quantity !== undefined && draft.time_per_piece !== undefined) continue;
    if (reading.value !== undefined && draft[column] === undefined && !draft.unread?.[column])
      put(draft, column, reading.value);
  }
}
