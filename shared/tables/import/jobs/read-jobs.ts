import { withCellValue } from '../../../project/cell-value';
import type { CellValue } from '../../../project/edit';
import { listNames } from '../../../words/names';
import type { Column, Job } from '../../../project/project';
import { foldText, textOf, withoutNoise } from '../../cells/cell';
import { splitTime } from '../../cells/date-text';
import type { Notation } from '../../cells/notation';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { dateIn } from '../../cells/read-moment';
import { secondsPer } from '../../cells/read-span';
import { stateNamed, stateTicked } from '../../cells/read-state';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { isRate } from '../notation/guess-units';
import { batchSize, headerKey, headerMeaning } from '../columns/header-meaning';

/** A job while it is being read. */
export type Draft = { -readonly [Name in keyof Job]: Job[Name] } & { row: number };

function put(draft: Draft, column: Column, value: CellValue): void {
  if (typeof value === 'object') Object.assign(draft, withCellValue({}, column, value));
  else (draft as Record<Column, CellValue>)[column] = value;
}

/** Keeps what was written, and why it cannot be used. */
function markUnread(draft: Draft, column: Column, text: string, reason: string): void {
  draft.unread = { ...draft.unread, [column]: { text, reason } };
}

/** A column whose times are all written 00:00 holds whole days. */
function holdsWholeDays({ column, cells }: Field, notation: Notation): boolean {
  if (notation.kind === 'plain' || !/^(?:due|deadline|release)$/.test(column)) return false;
  return cells.every((cell) => !splitTime(dateIn(cell, notation)?.rest ?? '')?.seconds);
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
  const unknown = new Set(cells.map(textOf).filter((text) => text && !stateNamed(text)));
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

export function readField(drafts: readonly Draft[], field: Field, guessed: Notation, report: ImportReport): void {
  const { column } = field;
  const cells = column === 'state' ? withKnownStates(field, report) : field.cells;
  const notation = { ...guessed, wholeDays: holdsWholeDays(field, guessed) };
  const divisor = divisorOf(field, notation);
  drafts.forEach((draft, position) => {
    const reading = readTidyCell(column, cells[position], notation);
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
