import { isSameData } from '../canonical-json';
import { cellValue, withCellValue, withField } from '../cell-value';
import type { CellChange } from './edit';
import { withOrderWideChanges } from './order-wide-changes';
import type { Column, ColumnId, Job, Place, Project } from '../project';
import { hasChoice, isHeld } from '../work-centres';

const EXTRA = 'extra:';

const isExtra = (column: ColumnId): column is Exclude<ColumnId, Column> => column.startsWith(EXTRA);

function withCell(job: Job, { column, value, unread }: CellChange): Job {
  if (isExtra(column)) {
    return withField(job, 'extra', withField(job.extra ?? {}, column.slice(EXTRA.length), value?.toString()));
  }
  const marked = withField(job, 'unread', withField(job.unread ?? {}, column, unread));
  if (column === 'job') return { ...marked, job: value?.toString() ?? '' };
  return withCellValue(marked, column, unread ? undefined : value);
}

const cellOf = (job: Job, column: ColumnId): unknown =>
  isExtra(column) ? job.extra?.[column.slice(EXTRA.length)] : (job.unread?.[column] ?? cellValue(job, column));

/** What Dueline noted about a cell no longer holds once the planner has typed over it. */
function withoutNotesOn(column: ColumnId, job: Job): Job {
  if (column === 'deadline') return withField(job, 'promised', undefined);
  if (column === 'release') return withField(job, 'lagEnd', undefined);
  const { expected } = job;
  const isWork = column === 'state' || column === 'quantity_done' || column === 'duration';
  return expected && isWork ? { ...job, expected: withField(expected, 'headStart', undefined) } : job;
}

function withTypedCell(job: Job, change: CellChange): Job {
  const set = withCell(job, change);
  if (isSameData(cellOf(set, change.column), cellOf(job, change.column))) return job;
  const changed = withoutNotesOn(change.column, set);
  return job.typed?.includes(change.column) ? changed : { ...changed, typed: [...(job.typed ?? []), change.column] };
}

/** Rewrites the ids in every `after`; an id that maps to nothing is dropped. */
export function mapAfter(jobs: readonly Job[], ids: ReadonlyMap<string, string | undefined>): readonly Job[] {
  if (ids.size === 0) return jobs;
  return jobs.map((job) => {
    if (!job.after?.some((id) => ids.has(id))) return job;
    const after = job.after.flatMap((id) => (ids.has(id) ? (ids.get(id) ?? []) : id));
    return withField(job, 'after', after);
  });
}

/** Old id to new id. An id that two jobs shared stays with the one that keeps it. */
function renamedIds(before: readonly Job[], now: readonly Job[]): Map<string, string> {
  const renamed = new Map<string, string>();
  now.forEach(({ job }, index) => {
    if (job && job !== before[index].job) renamed.set(before[index].job, job);
  });
  if (renamed.size) now.forEach(({ job }, index) => job === before[index].job && renamed.delete(job));
  return renamed;
}

/** Adds the headers that the project does not list yet. */
export function withExtraColumns(project: Project, headers: readonly string[]): Project {
  const all = new Set([...project.extraColumns, ...headers]);
  return all.size === project.extraColumns.length ? project : { ...project, extraColumns: [...all] };
}

export function holdJobs(project: Project, places: Readonly<Record<string, Place>>): Project {
  const held = (job: Job): Job =>
    Object.hasOwn(places, job.key) && !isSameData(job.heldOn, places[job.key])
      ? { ...job, heldOn: places[job.key] }
      : job;
  const jobs = project.jobs.map(held);
  return jobs.every((job, index) => job === project.jobs[index]) ? project : { ...project, jobs };
}

/** A job with a choice that is set running runs where it was planned. One that is no longer held may go anywhere. */
function withPlace(job: Job, before: Job, project: Project): Job {
  if (job === before) return job;
  if (!isHeld(job)) return withField(job, 'heldOn', undefined);
  if (job.state !== 'running' || before.state === 'running' || job.heldOn || !hasChoice(job, project)) return job;
  const planned = project.plan?.jobs.find(({ key }) => key === job.key);
  return planned ? { ...job, heldOn: withField({ machine: planned.machine }, 'unit', planned.unit) } : job;
}

export function setCells(project: Project, cells: readonly CellChange[]): Project {
  const byKey = new Map<string, CellChange[]>();
  for (const cell of withOrderWideChanges(project.jobs, cells))
    byKey.set(cell.key, [...(byKey.get(cell.key) ?? []), cell]);
  const changed = project.jobs.map((job) =>
    withPlace(byKey.get(job.key)?.reduce(withTypedCell, job) ?? job, job, project),
  );
  if (changed.every((job, index) => job === project.jobs[index])) return project;

  // An `after` that this same edit sets already uses the new ids.
  const setsAfter = (job: Job): boolean => byKey.get(job.key)?.some(({ column }) => column === 'after') ?? false;
  const relinked = mapAfter(changed, renamedIds(project.jobs, changed));
  const jobs = relinked.map((job, index) => (setsAfter(job) ? changed[index] : job));
  const headers = cells.flatMap(({ column }) => (isExtra(column) ? column.slice(EXTRA.length) : []));
  return withExtraColumns({ ...project, jobs }, headers);
}
