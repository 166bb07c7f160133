import { listNames } from '../../../words/names';
import { COLUMNS, type Column } from '../../../project/project';
import { quoted } from '../../cells/read-cell';
import type { Field } from '../columns/fields';
import { cellPlace, type ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

export interface CellFault {
  readonly row: number;
  readonly column: Column;
  readonly reason: string;
}

/** A table gives durations outright, or as a quantity and a time per piece. Says what is missing if it does neither. */
export function checkDurationColumns(
  given: readonly Field[],
  headers: readonly string[],
  report: ImportReport,
): boolean {
  const has = (column: Column): boolean => given.some((field) => field.column === column);
  if (has('duration') || (has('quantity') && has('time_per_piece'))) return true;
  const commandLine = has('quantity')
    ? 'Name one with --column duration=HEADER, or give a time per piece, such as --default "time_per_piece=2 min".'
    : has('time_per_piece')
      ? 'Name the quantity with --column quantity=HEADER.'
      : 'Name one with --column duration=HEADER.';
  const window = 'Choose the column with the duration, or those with the quantity and the time per piece.';
  report.problem(
    `No column gives the duration. The table has ${listNames(headers.map(quoted), 40)}. ${report.remedy(commandLine, window)}`,
    undefined,
    'duration',
  );
  return false;
}

function missingColumn(draft: Draft, hasDurationColumn: boolean): Column | undefined {
  const lacks = (column: Column): boolean => draft[column] === undefined && !draft.unread?.[column];
  if (draft.state === 'done' || !lacks('duration') || (!lacks('quantity') && !lacks('time_per_piece')))
    return undefined;
  return hasDurationColumn ? 'duration' : lacks('quantity') ? 'quantity' : 'time_per_piece';
}

/** Unread cells, missing durations and repeated ids, in the order of the rows. */
export function checkJobs(
  drafts: readonly Draft[],
  fields: readonly Field[],
  hasDurations: boolean,
  report: ImportReport,
): CellFault[] {
  const headers = new Map(fields.map(({ column, header }) => [column, header]));
  const otherIds =
    headers.get('job') === 'job' ? '' : report.remedy(', or name another column with --column job=HEADER');
  const firstRows = new Map<string, number>();
  const faults: CellFault[] = [];
  for (const draft of drafts) {
    const { row, job, unread } = draft;
    const first = firstRows.get(job);
    if (first === undefined) firstRows.set(job, row);
    else
      faults.push({
        row,
        column: 'job',
        reason: `${quoted(job)} is also the id in row ${first}. Give each job its own id${otherIds}.`,
      });
    const missing = hasDurations ? missingColumn(draft, headers.has('duration')) : undefined;
    if (missing) {
      const reason = `The cell is empty, so job ${quoted(job)} has no duration. Fill it in, or remove the row.`;
      faults.push({ row, column: missing, reason });
    }
    for (const column of unread && draft.state !== 'done' ? COLUMNS : []) {
      const reason = unread?.[column]?.reason;
      if (reason) faults.push({ row, column, reason });
    }
  }
  for (const { row, column, reason } of faults) {
    const header = headers.get(column) ?? column;
    const role = header.toLowerCase().includes(column) ? '' : report.remedy(` (${column})`);
    report.problem(`${cellPlace(row, header)}${role}: ${reason}`, row, column);
  }
  return faults;
}
