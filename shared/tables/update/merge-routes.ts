import { groupBy } from '../../project/group-by';
import { ORDER_COLUMNS } from '../../project/edits/order-wide-changes';
import type { Job } from '../../project/project';
import { orderValue, routesOf } from '../../project/routes';

/**
 * Puts an order's new operations among its old ones as the file has them, because those without numbers run in the
 * order of their rows. New orders go to the end. `listed` are the keys of the jobs that are in the file.
 */
export function inRouteOrder(old: readonly Job[], added: readonly Job[], listed: ReadonlySet<string>): Job[] {
  const byOrder = (jobs: readonly Job[]): Map<string | undefined, Job[]> =>
    new Map(
      groupBy(
        jobs.filter(({ order, operation }) => order !== undefined && operation !== undefined),
        ({ order = '' }) => order,
      ).map((same) => [same[0].order, same]),
    );
  const [oldOnes, newOnes] = [byOrder(old), byOrder(added)];
  const joined = old.flatMap((job) =>
    oldOnes.get(job.order)?.at(-1) === job ? [job, ...(newOnes.get(job.order) ?? [])] : job,
  );
  const all = [...new Set([...joined, ...added])];
  const moved = new Map<Job, Job>();
  for (const route of byOrder(all.filter(({ key }) => listed.has(key))).values())
    [...route].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)).forEach((job, at) => moved.set(route[at], job));
  return all.map((job) => moved.get(job) ?? job);
}

/** A row that has left the file may be the one that holds its order's date or costs, so it takes the order's new ones. */
export function withOrderValues(jobs: readonly Job[], listed: ReadonlySet<string>): Job[] {
  const routes = new Map(routesOf(jobs.filter(({ key }) => listed.has(key))).map((route) => [route.order, route]));
  return jobs.map((job) => {
    const route = job.order !== undefined && job.state === 'done' && !listed.has(job.key) && routes.get(job.order);
    if (!route) return job;
    return ORDER_COLUMNS.reduce((now, column) => {
      const value = job[column] === undefined ? undefined : orderValue(route, column);
      return value === undefined || value === job[column] ? now : { ...now, [column]: value };
    }, job);
  });
}
