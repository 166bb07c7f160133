import { isSameData } from '../../project/canonical-json';
import { cellValue, withField } from '../../project/cell-value';
import { groupBy } from '../../project/group-by';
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
  return job.unread?.[column]?.text ?? [cellValue(job, column) ?? ''].flat().join('\n');
}

function copyCell(to: Job, from: Job, column: ColumnId): Job {
  if (isExtra(column)) return withExtra(to, columnTitle(column), contentOf(from, column));
  return withValue(to, column, cellValue(from, column), from.unread?.[column]);
}

/** The columns that the file speaks about. The others stay as they are. */
function columnsIn({ guesses, jobs, extraColumns }: ImportResult): ColumnId[] {
  const isGiven = (column: Column): boolean =>
    guesses.columns.some((source) => source.column === column) || jobs.some((job) => job[column] !== undefined);
  return [...COLUMNS.filter(isGiven), ...extraColumns.map((header) => `${EXTRA_PREFIX}${header}` as const)];
}

/** A project from format version 1 has some columns as its own that now have a meaning. They are kept up to date. */
function withExtrasOf({ extraColumns }: Pick<Project, 'extraColumns'>, result: ImportResult): ImportResult {
  const kept = extraColumns.filter((header) =>
    result.jobs.some(({ formerExtras = {} }) => Object.hasOwn(formerExtras, header)),
  );
  if (kept.length === 0) return result;
  const withKept = (job: Job): Job =>
    kept.reduce(
      (grown, header) => withExtra(grown, header, extraText({ ...job, extra: job.formerExtras }, header)),
      job,
    );
  return { ...result, jobs: result.jobs.map(withKept), extraColumns: [...result.extraColumns, ...kept] };
}

/**
 * Finds each job in the file. An id gains its operation only while orders repeat, which can change from day to day, so
 * a job is also known by its place on a route. In a project from format version 1 the operation is an extra.
 */
function counterparts(jobs: readonly Job[], { guesses, jobs: incoming }: ImportResult): Map<Job, Job> {
  const header = guesses.columns.find(({ column }) => column === 'operation')?.header;
  const operationOf = (job: Job): string => job.operation ?? (header === undefined ? '' : extraText(job, header));
  const fullId = (job: Job): string => {
    const operation = header === undefined ? '' : operationOf(job);
    const isBare =
      operation && (job.order === undefined ? !job.job.endsWith(operationId('', operation)) : job.order === job.job);
    return isBare ? operationId(job.job, operation) : job.job;
  };
  const routePlace = (job: Job): string =>
    job.order === undefined ? '' : [job.order, job.assembly, job.operation].join('\n');
  const ownId = (job: Job): string => (job.order === job.job ? '' : job.job);

  const found = new Map<Job, Job>();
  for (const keyOf of [fullId, ownId, routePlace]) {
    const taken = new Set(found.values());
    const waiting = new Map(
      groupBy(
        incoming.filter((job) => !taken.has(job)),
        keyOf,
      ).map((same) => [keyOf(same[0]), same]),
    );
    for (const job of jobs) {
      const key = found.has(job) ? '' : keyOf(job);
      const same = key ? waiting.get(key) : undefined;
      // Split cards share a place, and a new card is not an old one.
      const isCard = (one: Job): boolean => !one.job.startsWith(one.order ?? '');
      if (!same || (keyOf === routePlace && isCard(job) && isCard(same[0]))) continue;
      found.set(job, same[0]);
      waiting.delete(key);
    }
  }
  return found;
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
  imported: ImportResult,
  whenGone: 'done' | 'remove' | 'keep',
): JobUpdate {
  const result = withExtrasOf(project, imported);
  const [columns, incoming] = [columnsIn(result), counterparts(project.jobs, result)];
  const unmatched = new Set(result.jobs);
  const gone: Job[] = [];
  const changed: JobUpdate['changed'][number][] = [];

  const updated = project.jobs.flatMap((before): Job[] => {
    const after = incoming.get(before);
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
    const isInPlace = before.row === after.row && isSameData(before.formerExtras, after.formerExtras);
    const moved = isInPlace ? before : withField({ ...before, row: after.row }, 'formerExtras', after.formerExtras);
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
