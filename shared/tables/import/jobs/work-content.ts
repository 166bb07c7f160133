import { durationsOf, withCellValue } from '../../../project/cell-value';
import { textOf, withoutNoise } from '../../cells/cell';
import type { Notation } from '../../cells/notation';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { percentIn, type Addition } from '../columns/added-columns';
import type { AddedField, Field } from '../columns/fields';
import { englishKey } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import { markUnread, shareOf, type Draft } from './read-jobs';

function addToDurations(draft: Draft, span: number): void {
  Object.assign(
    draft,
    withCellValue(
      {},
      'duration',
      durationsOf(draft).map((duration) => withoutNoise(duration + span)),
    ),
  );
}

export function addSetups(drafts: readonly Draft[]): void {
  for (const draft of drafts) addToDurations(draft, draft.setup_time ?? 0);
}

/** Calls `apply` for each job that has an amount in the field. A cell that cannot be read blocks the column that it adds to. */
function eachAmount(
  drafts: readonly Draft[],
  field: Field,
  notation: Notation,
  blocks: 'duration' | 'time_per_piece',
  apply: (draft: Draft, amount: number) => void,
): void {
  drafts.forEach((draft, position) => {
    const cell = field.cells[position];
    const reading = readTidyCell(field.column, /^[-–—]$/.test(textOf(cell)) ? '' : cell, notation);
    if ('reason' in reading) markUnread(draft, blocks, textOf(cell), `In ${quoted(field.header)}, ${reading.reason}`);
    else if (typeof reading.value === 'number' && reading.value > 0) apply(draft, reading.value);
  });
}

/** A part-filled cycle takes a whole one. */
function runInCycles(draft: Draft, pieces: number): void {
  const { time_per_piece: cycle, quantity = 0, quantity_done: done = 0, setup_time: setup = 0 } = draft;
  if (cycle === undefined) return;
  draft.time_per_piece = shareOf(cycle, pieces);
  const left = quantity - done;
  const cycles = withoutNoise(left / pieces);
  if (draft.duration !== undefined || left <= 0 || Number.isInteger(cycles)) return;
  // Planning takes the share of a duration that is left, which comes to whole cycles again.
  draft.duration = withoutNoise(setup + shareOf(Math.ceil(cycles) * cycle * quantity, left));
}

function applyProgress(drafts: readonly Draft[], { header, cells }: Field): void {
  const countsRest = /remaining|left/.test(englishKey(header));
  const amounts = cells.map((cell) => (typeof cell === 'string' ? percentIn(cell) : cell.value));
  const isWritten = (position: number): boolean =>
    typeof cells[position] === 'string' && textOf(cells[position]).endsWith('%');
  const areFractions = amounts.every((amount = 0, position) => amount <= 1 || isWritten(position));
  drafts.forEach((draft, position) => {
    const [text, amount] = [textOf(cells[position]), amounts[position]];
    if (/^[-–—]?$/.test(text) || (amount === 0 && !countsRest)) return;
    if (amount === undefined || amount < 0) {
      return markUnread(
        draft,
        'quantity_done',
        text,
        `In ${quoted(header)}, ${quoted(text)} is not a percentage. Write one, such as 60%.`,
      );
    }
    const share = Math.min(1, areFractions && !isWritten(position) ? amount : amount / 100);
    if (!draft.quantity && draft.duration === undefined) return;
    draft.quantity ||= 100;
    draft.quantity_done = withoutNoise(draft.quantity * (countsRest ? 1 - share : share));
  });
}

/** Works progress, cycles and cleaning into the jobs' own columns, in that order, since each builds on the one before. */
export function applyAdditions(
  drafts: readonly Draft[],
  added: ReadonlyMap<AddedField, Notation>,
  includesCleanup: boolean,
  report: ImportReport,
): void {
  const each = (kind: Addition['kind'], apply: (field: Field, notation: Notation) => string): void =>
    added.forEach(
      (notation, field) => field.kind === kind && report.notice(`${quoted(field.header)} ${apply(field, notation)}`),
    );
  each('progress', (field) => {
    applyProgress(drafts, field);
    return `tells how much is done, so only the rest is planned. ${report.remedy('To plan it all, give --column quantity_done=.')}`;
  });
  each('pieces-per-cycle', (field, notation) => {
    eachAmount(drafts, field, notation, 'time_per_piece', runInCycles);
    return 'is the number of pieces that one cycle makes. A part-filled cycle takes a whole one.';
  });
  each('base-quantity', (field, notation) => {
    eachAmount(drafts, field, notation, 'time_per_piece', (draft, pieces) => {
      if (draft.time_per_piece !== undefined) draft.time_per_piece = shareOf(draft.time_per_piece, pieces);
    });
    return 'is the number of pieces that a time is for.';
  });
  each('cleanup', (field, notation) => {
    if (includesCleanup) return 'is taken to be part of the duration.';
    eachAmount(drafts, field, notation, 'duration', (draft, span) => {
      if (draft.duration === undefined) draft.setup_time = withoutNoise((draft.setup_time ?? 0) + span);
      else addToDurations(draft, span);
    });
    return 'takes the work centre too, so it is added to each job.';
  });
}
