import type { Plan } from '../../project/plan';
import type { Ticks } from './axis';
import { plannedTiming } from './present-sequences';
import { type Queue, withJobs } from './queue';
import { QueueWalk } from './queue-walk';

/**
 * Holds the jobs that the plan starts in the first `hours`, in their order. Each keeps its start, but moves later if
 * the work before it now takes longer, and earlier if the goal allows no waiting. A job whose own rules no longer let
 * it stay is left free.
 */
export function freeze(queue: Queue, plan: Plan, hours: number): Queue {
  const thaw = hours * queue.axis.ticksPerUnit;
  const mayWait = queue.goal === 'jit' && !queue.noIdle;
  const { order, starts } = plannedTiming(queue, plan);
  const walk = new QueueWalk(queue);
  const frozen = new Map<number, Ticks>();
  for (const [position, job] of order.entries()) {
    const { hold, release, duration, deadline, after } = queue.jobs[job];
    if (starts[position] >= thaw) break;
    if (hold || release >= thaw) continue;
    const at = walk.makeWay(job, Math.max(release, mayWait ? starts[position] : 0), starts[position]);
    if (at >= thaw) break;
    const keepsOrder = !walk.awaited.has(job) && after.every((other) => walk.placed.has(other));
    if (!keepsOrder || at + duration > deadline || (queue.noIdle && at > walk.readyFor(job))) continue;
    frozen.set(job, at);
    walk.place(job, at);
  }
  return withJobs(queue, (job, index) => {
    const at = frozen.get(index);
    return at === undefined ? job : { ...job, hold: { kind: 'frozen', at } };
  });
}
