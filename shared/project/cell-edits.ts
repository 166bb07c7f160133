import { isSameData } from './canonical-json';
import type { CellChange } from './edit';
import type { Column, ColumnId, Job, Project } from './project';

const EXTRA = 'extra:';

const isExtra = (column: ColumnId): column is Exclude<ColumnId, Column> => column.startsWith(EXTRA);

const isBlank = (value: unknown): boolean =>
  value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** A copy with one field set, or left out if the value is blank. */
export function withField<Fields extends object>(fields: Fields, name: string, value: unknown): Fields {
  if (!isBlank(value)) return { ...fields, [name]: value };
  if (!(name in fields)) return fields;
  return Object.fromEntries(Object.entries(fields).filter(([other]) => other !== name)) as Fields;
}

function withCell(job: Job, { column, value, unread }: CellChange): Job {
  if (isExtra(column)) {
    return withField(job, 'extra', withField(job.extra ?? {}, column.slice(EXTRA.length), value?.toString()));
  }
  const marked = withField(job, 'unread', withField(job.unread ?? {}, column, unread));
  if (column === 'job') return { ...marked, job: value?.toString() ?? '' };
  return withField(marked, column, unread ? undefined : value);
}

const cellOf = (job: Job, column: ColumnId): unknown =>
  isExtra(column) ? job.extra?.[column.slice(EXTRA.length)] : (job.unread?.[column] ?? job[column]);

function withTypedCell(job: Job, change: CellChange): Job {
  const changed = withCell(job, change);
  if (isSameData(cellOf(changed, change.column), cellOf(job, change.column))) return job;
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

export function setCells(project: Project, cells: readonly CellChange[]): Project {
  const byKey = new Map<string, CellChange[]>();
  for (const cell of cells) byKey.set(cell.key, [...(byKey.get(cell.key) ?? []), cell]);
  const changed = project.jobs.map((job) => byKey.get(job.key)?.reduce(withTypedCell, job) ?? job);
  if (changed.every((job, index) => job === project.jobs[index])) return project;

  // An `after` that this same edit sets already uses the new ids.
  const setsAfter = (job: Job): boolean => byKey.get(job.key)?.some(({ column }) => column === 'after') ?? false;
  const relinked = mapAfter(changed, renamedIds(project.jobs, changed));
  const jobs = relinked.map((job, index) => (setsAfter(job) ? changed[index] : job));
  const headers = cells.flatMap(({ column }) => (isExtra(column) ? column.slice(EXTRA.length) : []));
  return withExtraColumns({ ...project, jobs }, headers);
}
