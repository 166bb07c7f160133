import { earliestStarts } from '../../engine/one-machine/timing/earliest-starts';
import type { Plan } from '../../project/plan';
import { type Queue, type Timing, heldRelease } from './queue';
import { QueueWalk } from './queue-walk';

/** The order and the starts that the plan gives those of the queue's jobs that it has on this work centre. */
export function plannedTiming({ jobs, machine, axis }: Queue, plan: Plan): Timing {
  const indexOf = new Map(jobs.map(({ source }, index) => [source.key, index]));
  const [order, starts]: number[][] = [[], []];
  for (const planned of plan.jobs) {
    const index = planned.machine === machine ? indexOf.get(planned.key) : undefined;
    if (index === undefined) continue;
    order.push(index);
    starts.push(axis.ticksAt(planned.start));
  }
  return { order, starts };
}

/** Puts the jobs that are not in the order into it, by due date. */
function withNewJobs({ jobs }: Queue, known: readonly number[]): number[] {
  const isKnown = new Set(known);
  const added = [...jobs.keys()].filter((job) => !isKnown.has(job)).sort((a, b) => jobs[a].due - jobs[b].due || a - b);
  const order: number[] = [];
  let next = 0;
  for (const job of known) {
    const { due } = jobs[job];
    while (next < added.length && due !== Infinity && jobs[added[next]].due < due) order.push(added[next++]);
    order.push(job);
  }
  return [...order, ...added.slice(next)];
}

/** Whether every held job is at the place that the plan gave it, and can start on time there. */
function keepsHolds(queue: Queue, order: readonly number[], plannedStarts: ReadonlyMap<number, number>): boolean {
  const { jobs } = queue;
  if (!jobs.every(({ hold }, job) => !hold || hold.at === plannedStarts.get(job))) return false;
  const starts = earliestStarts({ ...queue, jobs: jobs.map((job) => ({ ...job, release: heldRelease(job) })) }, order);
  return order.every((job, position) => starts[position] === (jobs[job].hold?.at ?? starts[position]));
}

/** The plan's order, made to fit the jobs and pins that have come since. Nothing if every job is new. */
export function presentOrder(queue: Queue, plan: Plan): number[] | undefined {
  const planned = plannedTiming(queue, plan);
  if (planned.order.length === 0) return undefined;
  const order = withNewJobs(queue, planned.order);
  const plannedStarts = new Map(planned.order.map((job, position) => [job, planned.starts[position]]));
  if (!queue.jobs.some(({ hold }) => hold) || keepsHolds(queue, order, plannedStarts)) return order;

  const walk = new QueueWalk(queue);
  for (const job of order) {
    const { hold, release } = queue.jobs[job];
    if (!hold) walk.place(job, walk.makeWay(job, release, plannedStarts.get(job) ?? 0));
  }
  return walk.order();
}
