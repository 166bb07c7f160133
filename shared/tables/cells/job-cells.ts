import { withCellValue } from '../../project/cell-value';
import type { CellValue } from '../../project/edits/edit';
import type { Column, Job } from '../../project/project';

function withEntry<Entries extends object>(record: Entries | undefined, name: string, value: unknown): Entries {
  const others = Object.entries(record ?? {}).filter(([key]) => key !== name);
  return Object.fromEntries(value === undefined ? others : [...others, [name, value]]) as Entries;
}

const unlessEmpty = (record: object): object | undefined => (Object.keys(record).length > 0 ? record : undefined);

export function extraText({ extra }: Job, header: string): string {
  return extra && Object.hasOwn(extra, header) ? extra[header] : '';
}

export function withExtra(job: Job, header: string, text: string): Job {
  return withEntry(job, 'extra', unlessEmpty(withEntry(job.extra, header, text || undefined)));
}

/** An empty cell leaves no entry behind. */
export function withValue(
  job: Job,
  column: Column,
  value: CellValue | undefined,
  unread?: NonNullable<Job['unread']>[Column],
): Job {
  const set = column === 'job' ? withEntry(job, column, value) : withCellValue(job, column, value);
  return withEntry(set, 'unread', unlessEmpty(withEntry(job.unread, column, unread)));
}
