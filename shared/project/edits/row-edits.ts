import { mapAfter, withExtraColumns } from './cell-edits';
import type { NewJob } from './edit';
import { freshKeys, unusedNames } from '../job-keys';
import { COLUMNS, type ColumnId, type Job, type Project } from '../project';
import { isFinished } from '../remaining-work';

function filledColumns(job: NewJob): ColumnId[] {
  const extra = Object.keys(job.extra ?? {}).map((header): ColumnId => `extra:${header}`);
  return [...COLUMNS.filter((column) => job[column] !== undefined || job.unread?.[column]), ...extra];
}

function completeJobs(present: readonly Job[], added: readonly NewJob[]): Job[] {
  const keys = new Set(present.map((job) => job.key));
  const spareKeys = freshKeys([...present, ...added.map(({ key = '' }) => ({ key }))], added.length);
  const nextId = unusedNames(new Set([...present, ...added].map(({ job = '' }) => job)), present.length + 1, String);
  return added.map((fields, index) => {
    const key = fields.key === undefined || keys.has(fields.key) ? spareKeys[index] : fields.key;
    keys.add(key);
    const typed = fields.row === undefined ? filledColumns(fields) : [];
    return { ...(typed.length > 0 && { typed }), ...fields, key, job: fields.job || nextId() };
  });
}

export function insertJobs(project: Project, added: readonly NewJob[], at = project.jobs.length): Project {
  if (added.length === 0) return project;
  const jobs = [...project.jobs.slice(0, at), ...completeJobs(project.jobs, added), ...project.jobs.slice(at)];
  const headers = added.flatMap((job) => Object.keys(job.extra ?? {}));
  return withExtraColumns({ ...project, jobs }, headers);
}

/** A copy of all of an order's operations is a new order. A copy of some of them is more work for the same one. */
function newOrderNames(jobs: readonly Job[], chosen: ReadonlySet<string>): Map<string | undefined, string> {
  const orders = new Set(jobs.flatMap(({ order }) => order ?? []));
  const partly = new Set(jobs.filter((job) => !chosen.has(job.key) && !isFinished(job)).map(({ order }) => order));
  const whole = new Set(
    jobs.flatMap(({ key, order }) => (order && chosen.has(key) && !partly.has(order) ? order : [])),
  );
  return new Map(
    [...whole].map((order) => {
      const name = unusedNames(orders, 2, (number) => `${order}-${number}`)();
      orders.add(name);
      return [order, name];
    }),
  );
}

/** The copies follow the last original. They are new work, so they have no progress and no pin. */
export function duplicateJobs(project: Project, keys: readonly string[]): Project {
  const chosen = new Set(keys);
  const originals = project.jobs.filter((job) => chosen.has(job.key));
  const ids = new Set(project.jobs.map((job) => job.job));
  const copyIds = new Map<string, string>();
  const notCopied = new Set([
    'row',
    'typed',
    'state',
    'quantity_done',
    'pinned_start',
    'heldOn',
    'expected',
    'promised',
  ]);
  const copyOrders = newOrderNames(project.jobs, chosen);
  const copies = originals.map((original) => {
    const order = copyOrders.get(original.order);
    const renamed =
      order && original.job.startsWith(`${original.order}/`) && order + original.job.slice(original.order?.length);
    const job = renamed && !ids.has(renamed) ? renamed : unusedNames(ids, 2, (number) => `${original.job}-${number}`)();
    ids.add(job);
    copyIds.set(original.job, job);
    const fields = Object.entries(original).filter(([name]) => !notCopied.has(name));
    return { ...Object.fromEntries(fields), key: original.key, job, ...(order && { order }) };
  });
  return insertJobs(project, mapAfter(copies, copyIds), project.jobs.indexOf(originals[originals.length - 1]) + 1);
}

/** No job goes on waiting for one that is gone. */
export function removeJobs(project: Project, keys: readonly string[]): Project {
  const chosen = new Set(keys);
  const kept = project.jobs.filter((job) => !chosen.has(job.key));
  if (kept.length === project.jobs.length) return project;
  const gone = new Map(project.jobs.filter((job) => chosen.has(job.key)).map((job) => [job.job, undefined]));
  for (const job of kept) gone.delete(job.job);
  return { ...project, jobs: mapAfter(kept, gone) };
}
