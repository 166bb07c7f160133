import { changeoverTime } from '../../engine/problem';
import { plannedTiming } from '../compile/present-sequences';
import type { CompiledShop, Queue, Timing } from '../compile/queue';
import type { QueueResult } from '../assemble/assemble-plan';
import { retime } from './retime';

/** Places to look at in all. It keeps this step too short to notice, as it may run in the window. */
const SEARCH_BUDGET = 2_000_000;

function moveIntoGaps(queue: Queue, timing: Timing, fillers: readonly number[]): Timing {
  const { jobs } = queue;
  const [order, starts] = [[...timing.order], [...timing.starts]];
  const readyFor = (job: number, position: number): number =>
    position === 0
      ? changeoverTime(queue, -1, job)
      : starts[position - 1] + jobs[order[position - 1]].duration + changeoverTime(queue, order[position - 1], job);

  for (const job of fillers.slice(0, SEARCH_BUDGET / jobs.length)) {
    const { release, duration, after } = jobs[job];
    const from = order.indexOf(job);
    // Without it, its neighbours may need a longer changeover than there is time for.
    if (from + 1 < order.length && readyFor(order[from + 1], from) > starts[from + 1]) continue;
    const first = after.reduce((last, earlier) => Math.max(last, order.indexOf(earlier) + 1), 0);
    for (let to = first; to < from; to++) {
      const start = Math.max(release, readyFor(job, to));
      if (start + duration + changeoverTime(queue, job, order[to]) > starts[to]) continue;
      order.splice(to, 0, ...order.splice(from, 1));
      starts.splice(from, 1);
      starts.splice(to, 0, start);
      break;
    }
  }
  return retime(queue, order);
}

/**
 * Moves each job without a due date to the first idle time that holds it, and delays no other. To the engine any
 * place that costs nothing is as good. A job of the present plan stays where the floor expects it.
 */
export function fillGaps({ shop: { plan }, queues }: CompiledShop, results: readonly QueueResult[]): QueueResult[] {
  return results.map((result, index) => {
    const queue = queues[index];
    if (queue.noIdle || result.lowerBound === undefined) return result;
    const placed = new Set(plan && queue.presentOrder ? plannedTiming(queue, plan).order : []);
    const isFiller = (job: number): boolean =>
      queue.jobs[job].due === Infinity && !queue.jobs[job].hold && !placed.has(job);
    const fillers = result.timing.order.filter(isFiller);
    return fillers.length ? { ...result, timing: moveIntoGaps(queue, result.timing, fillers) } : result;
  });
}
