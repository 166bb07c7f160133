import { expectedProgress, type Progress } from '../../shared/planning/next-morning/next-morning';
import type { Job, Project } from '../../shared/project/project';
import { formatCell, formatSpan } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';

/** One line of the morning's report. */
export interface Entry {
  readonly job: Job;
  readonly state: Progress['state'];
  /** As typed: the quantity done, or for a job without a quantity, the time left. */
  readonly amount: string;
  /** The plan expected work on it by the new start. */
  readonly isExpected: boolean;
}

export const countsPieces = (job: Job): boolean => job.quantity !== undefined;

/** Every unfinished job as the plan expects it at `start`: first those that have begun, in running order. */
export function expectedEntries(project: Project, start: string, notation: Notation): Entry[] {
  const unfinished = new Map(project.jobs.filter((job) => job.state !== 'done').map((job) => [job.key, job]));
  const entries: Entry[] = [];
  for (const { key, state, quantity_done, remaining } of expectedProgress(project, start)) {
    const job = unfinished.get(key);
    if (!job) continue;
    unfinished.delete(key);
    const timeLeft = remaining === undefined ? '' : formatSpan(remaining, notation);
    const pieces = formatCell({ ...job, quantity_done: quantity_done ?? job.quantity_done }, 'quantity_done', notation);
    entries.push({ job, state, amount: countsPieces(job) ? pieces : timeLeft, isExpected: true });
  }
  for (const job of unfinished.values()) {
    entries.push({ job, state: job.state ?? 'waiting', amount: amountSoFar(job, notation), isExpected: false });
  }
  return entries;
}

/** What the project itself says, before this morning's report. */
export const amountSoFar = (job: Job, notation: Notation): string =>
  countsPieces(job) ? formatCell(job, 'quantity_done', notation) : '';

export function readEntry({ job, state, amount }: Entry, notation: Notation): Progress | { reason: string } {
  if (state === 'done') return { key: job.key, state, quantity_done: job.quantity };
  const reading = readCell(countsPieces(job) ? 'quantity_done' : 'duration', amount, notation);
  if ('reason' in reading) return reading;
  if (job.quantity === undefined) return { key: job.key, state, remaining: reading.value };
  if ((reading.value ?? 0) > job.quantity) return { reason: `Only ${job.quantity} were ordered. Mark it done.` };
  return { key: job.key, state, quantity_done: reading.value ?? (job.quantity_done && 0) };
}

export function entryFaults(entries: readonly Entry[], notation: Notation): Map<string, string> {
  const faults = new Map<string, string>();
  const running = new Map<string | undefined, Job>();
  for (const entry of entries) {
    const { job } = entry;
    const reading = readEntry(entry, notation);
    const other = entry.state === 'running' ? running.get(job.machine) : undefined;
    if ('reason' in reading) faults.set(job.key, `${job.job}: ${reading.reason}`);
    else if (other) faults.set(job.key, `${other.job} and ${job.job} cannot both be running on one work centre.`);
    if (entry.state === 'running') running.set(job.machine, job);
  }
  return faults;
}
