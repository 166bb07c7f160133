import { cellValue } from '../../project/cell-value';
import type { Column, Job } from '../../project/project';

/** Something in the input that stops planning. */
export interface Fault {
  readonly key?: string;
  readonly job?: string;
  /** The row in the imported file. */
  readonly row?: number;
  readonly column?: Column;
  readonly value?: string;
  /** The cause and its remedy. */
  readonly message: string;
  /** Set where the window and the command line offer different ways out. */
  readonly kind?: 'no-due-dates' | 'no-jobs' | 'method';
}

export interface Refusal {
  readonly ok: false;
  readonly faults: readonly Fault[];
}

export const refuse = (...faults: Fault[]): Refusal => ({ ok: false, faults });

export function cellFault(
  job: Job,
  column: Column,
  message: string,
  value = [cellValue(job, column) ?? []].flat().join('; ') || undefined,
): Fault {
  return { key: job.key, job: job.job, row: job.row, column, value, message };
}

/** `headers` gives the names that the planner's file, or the grid, has for the columns. */
export function describeFault(
  { job, row, column, message }: Fault,
  headers: Partial<Record<Column, string>> = {},
): string {
  const where = row === undefined ? job && `Job ${job}` : `Row ${row}${job ? ` (${job})` : ''}`;
  const which = column && `${where ? 'column' : 'Column'} "${headers[column] ?? column}"`;
  const place = [where, which].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}
