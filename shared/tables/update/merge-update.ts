import { freshKeys } from '../../project/job-keys';
import { COLUMNS, type Column, type ColumnId, type Job, type Project } from '../../project/project';
import { columnTitle, EXTRA_PREFIX, isExtra } from '../cells/column-titles';
import { extraText, withExtra, withValue } from '../cells/job-cells';
import type { ImportResult } from '../import/import-result';
import { operationId } from '../import/jobs/job-ids';

export interface CellUpdate {
  readonly column: ColumnId;
  readonly before: Job;
  /** The job as the file has it. */
  readonly after: Job;
  /** The file differs, but the pin or what was typed in Dueline stays. */
  readonly kept: boolean;
}

export interface JobUpdate {
  readonly jobs: readonly Job[];
  readonly extraColumns: readonly string[];
  readonly added: readonly Job[];
  readonly gone: readonly Job[];
  readonly changed: readonly { readonly job: Job; readonly cells: readonly CellUpdate[] }[];
  readonly unchanged: number;
}

function contentOf(job: Job, column: ColumnId): string {
  if (isExtra(column)) return extraText(job, columnTitle(column));
  return job.unread?.[column]?.text ?? String(job[column] ?? '');
}

function copyCell(to: Job, from: Job, column: ColumnId): Job {
  if (isExtra(column)) return withExtra(to, columnTitle(column), contentOf(from, column));
  return withValue(to, column, from[column], from.unread?.[column]);
}

/** The columns that the file speaks about. The others stay as they are. */
function columnsIn({ guesses, jobs, extraColumns }: ImportResult): ColumnId[] {
  const isGiven = (column: Column): boolean =>
    guesses.columns.some((source) => source.column === column) || jobs.some((job) => job[column] !== undefined);
  return [...COLUMNS.filter(isGiven), ...extraColumns.map((header) => `${EXTRA_PREFIX}${header}` as const)];
}

/** An order's id gains its operation only while the order has several rows, which can change from day to day. */
function identify({ guesses }: ImportResult): (job: Job) => string {
  const header = guesses.columns.find(({ completes }) => completes === 'job')?.header;
  return (job) => {
    const operation = header === undefined ? '' : extraText(job, header);
    return !operation || job.job.endsWith(operationId('', operation)) ? job.job : operationId(job.job, operation);
  };
}

/** A job that left the file has no row in it any more. That tells it from one that the planner finished. */
const closed = (job: Job): Job => ({
  ...job,
  state: 'done',
  row: undefined,
  typed: job.typed?.filter((id) => id !== 'state'),
});
const wasClosed = ({ state, row, typed }: Job): boolean =>
  state === 'done' && row === undefined && !typed?.includes('job');

/** Leaves no job waiting for one that has been removed. */
function withoutLinksTo(removed: ReadonlySet<string>, job: Job): Job {
  const after = job.after?.filter((id) => !removed.has(id));
  return after?.length === job.after?.length ? job : withValue(job, 'after', after?.length ? after : undefined);
}

/**
 * Merges a newer export into a project by job id. Pins and typed cells stay. Jobs that came from a file and are no
 * longer in it are marked done, removed or kept; jobs made in Dueline always stay.
 */
export function mergeUpdate(
  project: Pick<Project, 'jobs' | 'extraColumns'>,
  result: ImportResult,
  whenGone: 'done' | 'remove' | 'keep',
): JobUpdate {
  const [columns, idOf] = [columnsIn(result), identify(result)];
  const unmatched = new Set(result.jobs);
  const incoming = new Map([...result.jobs].reverse().map((job) => [idOf(job), job]));
  const gone: Job[] = [];
  const changed: JobUpdate['changed'][number][] = [];

  const updated = project.jobs.flatMap((before): Job[] => {
    const after = incoming.get(idOf(before));
    if (!after || !unmatched.delete(after)) {
      if (before.row === undefined) return [before];
      if (before.state !== 'done' || whenGone === 'remove') gone.push(before);
      if (whenGone === 'remove') return [];
      return [whenGone === 'done' && before.state !== 'done' ? closed(before) : before];
    }
    const isKept = (column: ColumnId): boolean =>
      before.typed?.includes(column) || (column === 'pinned_start' && before.pinned_start !== undefined);
    const cells = (wasClosed(before) ? [...new Set([...columns, 'state' as const])] : columns)
      .filter((column) => contentOf(before, column) !== contentOf(after, column))
      .map((column) => ({ column, before, after, kept: isKept(column) }));
    const moved = before.row === after.row ? before : { ...before, row: after.row };
    const job = cells.reduce((merged, { column, kept }) => (kept ? merged : copyCell(merged, after, column)), moved);
    if (cells.length > 0) changed.push({ job, cells });
    return [job];
  });

  const keys = freshKeys(project.jobs, unmatched.size);
  const added = [...unmatched].map((job, index) => ({ ...job, key: keys[index] }));
  const removed = new Set(whenGone === 'remove' ? gone.map(({ job }) => job) : []);
  return {
    jobs: [...updated, ...added].map((job) => withoutLinksTo(removed, job)),
    extraColumns: [...new Set([...project.extraColumns, ...result.extraColumns])],
    added,
    gone,
    changed,
    unchanged: result.jobs.length - added.length - changed.length,
  };
}
