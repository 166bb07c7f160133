import type { Job, Shop } from './project';
import { isFinished } from './remaining-work';
import { type Route, type Stage, routesOf } from './routes';

/** How an order's unfinished operations end. */
export interface RouteEnd {
  readonly route: Route;
  /** The last of them by the route. The order pays at their latest end. */
  readonly last: readonly Job[];
  /** Those that no other waits for: `last`, and any that a running or finished one has overtaken. */
  readonly loose: readonly Job[];
}

export interface JobGraph {
  /** For each unfinished job that has any, the unfinished jobs that must end first, by its route or by `after`. */
  readonly waitsFor: ReadonlyMap<Job, readonly Job[]>;
  /** Orders with unfinished operations. */
  readonly routeEnds: readonly RouteEnd[];
  /** Running or finished, though a job before them is not finished. */
  readonly ahead: readonly Job[];
}

function linkJobs(jobs: readonly Job[]): JobGraph {
  const waitsFor = new Map<Job, readonly Job[]>();
  const ahead = new Set<Job>();
  const follow = (stages: readonly Stage[], before: readonly Job[]): readonly Job[] =>
    stages.reduce((pending, stage) => {
      const open = stage.filter((job) => !isFinished(job));
      const waiting = open.filter(({ state }) => state !== 'running');
      for (const job of pending.length ? stage : []) {
        if (waiting.includes(job)) waitsFor.set(job, pending);
        else ahead.add(job);
      }
      return waiting.length ? open : [...pending, ...open];
    }, before);

  const routeEnds = routesOf(jobs).flatMap((route): RouteEnd | [] => {
    const [main, ...others] = route.assemblies;
    const loose = follow(
      main,
      others.flatMap((stages) => follow(stages, [])),
    );
    const last = main
      .map((stage) => stage.filter((job) => !isFinished(job)))
      .filter((open) => open.length > 0)
      .at(-1);
    return loose.length ? { route, loose, last: last ?? loose } : [];
  });

  const byId = new Map(jobs.some(({ after }) => after) ? jobs.map((job) => [job.job, job]) : []);
  for (const job of jobs) {
    if (!job.after || isFinished(job)) continue;
    const open = job.after.flatMap((id) => byId.get(id) ?? []).filter((other) => !isFinished(other));
    // On one work centre, a running job that should have waited is a contradiction, and is reported as a conflict.
    const binding = open.filter(
      (other) => job.state !== 'running' || other === job || (!job.order && other.machine === job.machine),
    );
    if (binding.length < open.length) ahead.add(job);
    if (binding.length) waitsFor.set(job, [...new Set([...(waitsFor.get(job) ?? []), ...binding])]);
  }
  return { waitsFor, routeEnds, ahead: [...ahead] };
}

const graphs = new WeakMap<readonly Job[], JobGraph>();

/** An id in `after` that no job has is passed over here, and is a fault when planning. */
export function jobGraph({ jobs }: Pick<Shop, 'jobs'>): JobGraph {
  let graph = graphs.get(jobs);
  if (!graph) graphs.set(jobs, (graph = linkJobs(jobs)));
  return graph;
}
