import { groupBy } from '../../project/group-by';
import type { Job, Shop } from '../../project/project';
import { toolNames, workCentreNamed } from '../../project/work-centres';
import type { OpenJob } from './open-jobs';

export function countOf(shop: Shop, name: string): number {
  const { count = 1 } = workCentreNamed(shop, name);
  return count === 'unlimited' ? Infinity : count;
}

/** The tools that more machines could want at once than there are of them, with their counts. */
export function scarceTools(shop: Shop, jobs: readonly OpenJob[]): Map<string, number> {
  const users = new Map<string, OpenJob[]>();
  for (const job of jobs)
    for (const tool of job.source.tool ?? []) if (!users.get(tool)?.push(job)) users.set(tool, [job]);
  // A row of the table whose name a job gives as its work centre describes that, and not a tool of the same name.
  const described = new Set(users.size ? toolNames(shop) : []);
  const scarce = new Map<string, number>();
  for (const [tool, holders] of users) {
    const count = described.has(tool) ? countOf(shop, tool) : 1;
    const centres = new Set(holders.flatMap(({ work }) => [...work.keys()]));
    const machines = [...centres].reduce((sum, centre) => sum + countOf(shop, centre), 0);
    if (Math.min(holders.length, machines) > count) scarce.set(tool, count);
  }
  return scarce;
}

/** The sets of jobs that can be planned apart: they share no machine, tool, route or link. In the table's order. */
export function linkedJobs(shop: Shop, jobs: readonly OpenJob[], tools: ReadonlyMap<string, number>): OpenJob[][] {
  const parent = [...jobs.keys()];
  const rootOf = (job: number): number => {
    while (parent[job] !== job) job = parent[job] = parent[parent[job]];
    return job;
  };
  const firstUser = new Map<string | Job, number>(jobs.map(({ source }, index) => [source, index]));
  const join = (job: number, shared: string | Job): void => {
    const other = firstUser.get(shared);
    if (other === undefined) firstUser.set(shared, job);
    else parent[rootOf(job)] = rootOf(other);
  };
  const limited = jobs.map(({ work }) => [...work.keys()].filter((centre) => countOf(shop, centre) < Infinity));
  jobs.forEach(({ source, waitsFor, jointEnd = [] }, job) => {
    for (const centre of limited[job]) join(job, `centre ${centre}`);
    for (const tool of source.tool ?? []) if (tools.has(tool)) join(job, `tool ${tool}`);
    for (const other of [...waitsFor, ...jointEnd]) join(job, other);
  });
  // Jobs that only suppliers run would each be a problem of their own.
  const withMachine = new Set([...jobs.keys()].filter((job) => limited[job].length > 0).map(rootOf));
  const setOf = (job: number): string => (withMachine.has(rootOf(job)) ? String(rootOf(job)) : 'suppliers');
  return groupBy([...jobs.keys()], setOf).map((members) => members.map((job) => jobs[job]));
}
