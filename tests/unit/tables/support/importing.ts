import { expect } from 'vitest';
import type { ImportAnswers, ImportContext, ImportResult } from '../../../../shared/tables/import/import-result';
import { importTable } from '../../../../shared/tables/import/import-table';

type Content = string | Uint8Array;

export function read(content: Content, answers: ImportAnswers = {}, context: Partial<ImportContext> = {}) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return importTable({ name: 'jobs', bytes }, answers, { zone: 'Europe/Berlin', audience: 'command-line', ...context });
}

export const complaints = ({ problems, questions }: ImportResult) =>
  [...problems, ...questions].map(({ message }) => message);

/** A job without what only tells where it came from. */
export const contentOf = (job: object) =>
  Object.fromEntries(Object.entries(job).filter(([name]) => !['key', 'row', 'typed', 'formerExtras'].includes(name)));

/** The jobs of a table that must raise no problem and no question. */
export function jobsOf(...args: Parameters<typeof read>) {
  const result = read(...args);
  expect(complaints(result)).toEqual([]);
  return result.jobs.map(contentOf);
}

export const columnOf = (column: string, ...args: Parameters<typeof read>) => jobsOf(...args).map((job) => job[column]);

/** All that a table's problems and questions say. */
export const complaintAbout = (...args: Parameters<typeof read>) => complaints(read(...args)).join('\n');
