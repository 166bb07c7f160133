import { freshKeys } from '../../project/job-keys';
import { isProgressColumn } from '../../project/progress/expectation';
import { COLUMNS, type Column, type ColumnId, type Job, type Project, type Report } from '../../project/project';
import { routesOf } from '../../project/routes';
import { EXTRA_PREFIX } from '../cells/column-titles';
import { extraText, withExtra, withValue } from '../cells/job-cells';
import type { ImportResult } from '../import/import-result';
import { matchJobs } from './counterparts';
import { type CellUpdate, type UpdateChoices, closed, mergeJob } from './merge-job';
import { inRouteOrder, withOrderValues } from './merge-routes';

export type { CellUpdate, UpdateChoices };

export interface JobUpdate {
  readonly jobs: readonly Job[];
  readonly extraColumns: readonly string[];
  readonly added: readonly Job[];
  readonly gone: readonly Job[];
  readonly changed: readonly { readonly job: Job; readonly cells: readonly CellUpdate[] }[];
  readonly unchanged: number;
  /** The file has a column for the state or the quantity done. */
  readonly hasProgress: boolean;
  readonly report: Omit<Report, 'readAt'>;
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

/** A list of orders only shows that an order is not finished. How far its operations have got, the project knows best. */
function openOrderRules(
  { joins, jobs }: ImportResult,
  columns: readonly ColumnId[],
): (job: Job) => Partial<UpdateChoices & { columns: readonly ColumnId[] }> {
  if (!joins?.listsOrders) return () => ({});
  const others = columns.filter((column) => !isProgressColumn(column));
  const last = new Set(routesOf(jobs).flatMap(({ assemblies }) => assemblies[0].at(-1)?.map(({ key }) => key) ?? []));
  return (job) =>
    job.order === undefined || job.state === 'done' || last.has(job.key)
      ? {}
      : { columns: others, keepsExpected: true };
}

/** Leaves no job waiting for one that has been removed. */
function withoutLinksTo(removed: ReadonlySet<string>, job: Job): Job {
  const after = job.after?.filter((id) => !removed.has(id));
  return after?.length === job.after?.length ? job : withValue(job, 'after', after?.length ? after : undefined);
}

/**
 * Merges a newer export into a project by job id. Pins, promises and typed cells stay, and progress that was only
 * expected gives way. Jobs that came from a file and are no longer in it are marked done, removed or kept; jobs made in
 * Dueline always stay.
 */
export function mergeUpdate(
  project: Pick<Project, 'jobs' | 'extraColumns' | 'workCentres'>,
  imported: ImportResult,
  whenGone: 'done' | 'remove' | 'keep',
  choices: UpdateChoices = {},
): JobUpdate {
  const result = withExtrasOf(project, imported);
  const [columns, matches] = [columnsIn(result), matchJobs(project.jobs, result)];
  const incoming = new Map(matches.map(({ known, reported }) => [known, reported]));
  const ofOpenOrder = openOrderRules(result, columns);
  const gone: Job[] = [];
  const changed: JobUpdate['changed'][number][] = [];

  const updated = project.jobs.flatMap((before): Job[] => {
    const after = incoming.get(before);
    if (!after) {
      if (before.row === undefined) return [before];
      if (before.state !== 'done' || whenGone === 'remove') gone.push(before);
      if (whenGone === 'remove') return [];
      return [whenGone === 'done' && (before.state !== 'done' || before.expected) ? closed(before) : before];
    }
    const merged = mergeJob(before, after, { columns, shop: project, ...choices, ...ofOpenOrder(after) });
    if (merged.cells.length > 0) changed.push(merged);
    return [merged.job];
  });

  const unmatched = matches.filter(({ known }) => !known);
  const keys = freshKeys(project.jobs, unmatched.length);
  const added = unmatched.map(({ reported }, index) => ({ ...reported, key: keys[index] }));
  const listed = new Set([...keys, ...matches.flatMap(({ known }) => known?.key ?? [])]);
  const removed = new Set(whenGone === 'remove' ? gone.map(({ job }) => job) : []);
  return {
    jobs: withOrderValues(inRouteOrder(updated, added, listed), listed).map((job) => withoutLinksTo(removed, job)),
    extraColumns: [...new Set([...project.extraColumns, ...result.extraColumns])],
    added,
    gone,
    changed,
    unchanged: result.jobs.length - added.length - changed.length,
    hasProgress: columns.some(isProgressColumn),
    report: { countsPieces: columns.includes('quantity_done'), listsOrders: Boolean(result.joins?.listsOrders) },
  };
}
