import { expectedProgress } from '../../shared/planning/next-morning/expected-progress';
import type { Progress } from '../../shared/planning/next-morning/progress';
import { clashOf, placeOf, placesFor } from '../../shared/project/progress/running-jobs';
import type { Job, Place, Project } from '../../shared/project/project';
import { isFinished } from '../../shared/project/remaining-work';
import { formatCell, formatSpan } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';

/** One line of the morning's report. */
export interface Entry {
  readonly job: Job;
  readonly state: Progress['state'];
  /** As typed: the quantity done, or for a job without a quantity, the time left. */
  readonly amount: string;
  readonly place: Place;
  /** Who says so. Without one, the job stays as the project has it. */
  readonly source?: 'plan' | 'file' | 'you';
  /** What the plan expected, until it is corrected. */
  readonly expected?: Progress;
}

export const countsPieces = (job: Job): boolean => job.quantity !== undefined;

/** What the project itself says, before this morning's report. */
export const amountSoFar = (job: Job, notation: Notation): string =>
  countsPieces(job) ? formatCell(job, 'quantity_done', notation) : '';

function readEntry({ job, state, amount, place, expected }: Entry, notation: Notation): Progress | { reason: string } {
  if (expected || state === 'done') return expected ?? { key: job.key, state };
  const reading = readCell(countsPieces(job) ? 'quantity_done' : 'duration', amount, notation);
  if ('reason' in reading) return reading;
  if (job.quantity === undefined) return { key: job.key, state, place, remaining: reading.value };
  if ((reading.value ?? 0) > job.quantity) return { reason: `Only ${job.quantity} were ordered. Mark it done.` };
  return { key: job.key, state, place, quantity_done: reading.value ?? (job.quantity_done && 0) };
}

/** The progress to record: what the plan expected and what the planner typed. A file's report is there already. */
export const progressOf = (entries: readonly Entry[], notation: Notation): Progress[] =>
  entries
    .filter(({ source }) => source === 'plan' || source === 'you')
    .map((entry) => readEntry(entry, notation))
    .filter((read) => 'key' in read);

interface Morning {
  readonly start: string;
  readonly followsReport: boolean;
  readonly corrections: ReadonlyMap<string, Entry>;
}

/** Every unfinished job as it stands at the new start, by machine in running order. */
export function morningEntries(
  project: Project,
  { start, followsReport, corrections }: Morning,
  notation: Notation,
): Entry[] {
  const typed = progressOf([...corrections.values()], notation);
  const expectations = new Map(expectedProgress(project, start, { typed, followsReport }).map((row) => [row.key, row]));
  const planned = new Map(project.plan?.jobs.map((job) => [job.key, job]));

  function entryOf(job: Job): Entry {
    const expected = expectations.get(job.key);
    const place = placeOf(planned.get(job.key) ?? placesFor(job, project)[0]);
    if (!expected) {
      const source = followsReport && job.row !== undefined ? 'file' : undefined;
      return {
        job,
        state: job.state ?? 'waiting',
        amount: amountSoFar(job, notation),
        place: job.heldOn && job.heldOn.machine !== place.machine ? job.heldOn : place,
        source,
      };
    }
    const { state, quantity_done = job.quantity_done, remaining } = expected;
    const amount =
      remaining === undefined ? amountSoFar({ ...job, quantity_done }, notation) : formatSpan(remaining, notation);
    return { job, state, amount, place, source: 'plan', expected };
  }

  const open = new Map(project.jobs.filter((job) => !isFinished(job)).map((job) => [job.key, job]));
  return [...new Set([...planned.keys(), ...open.keys()])]
    .flatMap((key) => open.get(key) ?? [])
    .map((job) => corrections.get(job.key) ?? entryOf(job));
}

export function entryFaults(entries: readonly Entry[], project: Project, notation: Notation): Map<string, string> {
  const faults = new Map<string, string>();
  const running: Job[] = [];
  for (const entry of entries) {
    const { job, state, place, source } = entry;
    const now = { ...job, heldOn: source === 'plan' || source === 'you' ? place : job.heldOn };
    const reading = readEntry(entry, notation);
    const clash = state === 'running' && clashOf(now, running, project);
    if ('reason' in reading) faults.set(job.key, `${job.job}: ${reading.reason}`);
    else if (clash)
      faults.set(
        job.key,
        `${clash.other.job} and ${job.job} cannot both be running on ${clash.name || 'one work centre'}.`,
      );
    if (state === 'running') running.push(now);
  }
  return faults;
}
