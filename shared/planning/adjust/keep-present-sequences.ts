import type { Solution } from '../../engine/outcome';
import { timeSequence } from '../../engine/one-machine/timing/time-sequence';
import type { Plan } from '../../project/plan';
import { plannedTiming } from '../compile/present-sequences';
import type { CompiledShop, Queue, Timing } from '../compile/queue';
import { scaleDown, scaleUp } from '../compile/scale-down';
import type { QueueResult } from '../assemble/assemble-plan';

/** Jobs to time in all. It keeps this step too short to notice, as it may run in the window. */
const TIMING_BUDGET = 50_000;

/** The shortest stretches that each hold a run of the present order, shuffled. */
function shuffledStretches(ranks: readonly number[]): [number, number][] {
  const stretches: [number, number][] = [];
  let [from, highest] = [0, -1];
  ranks.forEach((rank, place) => {
    highest = Math.max(highest, rank);
    if (highest > place) return;
    if (place > from) stretches.push([from, place + 1]);
    from = place + 1;
  });
  return stretches;
}

function restoreOrder(queue: Queue, timing: Timing, present: Plan, tries: number): Timing {
  const scaled = scaleDown(queue);
  const presentOrder = plannedTiming(queue, present).order;
  const rankOf = new Map(presentOrder.map((job, rank) => [job, rank]));
  // New jobs stay in their places. `ranks` lists the others, by their place in the present order.
  let ranks = timing.order.flatMap((job) => rankOf.get(job) ?? []);
  const time = (candidate: readonly number[]): Solution | undefined => {
    let next = 0;
    return timeSequence(
      scaled.problem,
      timing.order.map((job) => (rankOf.has(job) ? presentOrder[candidate[next++]] : job)),
    );
  };
  const found = shuffledStretches(ranks).length > 0 && time(ranks);
  if (!found) return timing;

  let best = found;
  const restore = (from: number, to: number): boolean => {
    if (tries-- <= 0) return false;
    const candidate = [...ranks.slice(0, from), ...ranks.slice(from, to).sort((a, b) => a - b), ...ranks.slice(to)];
    const solution = time(candidate);
    if (!solution || solution.cost > best.cost) return false;
    [ranks, best] = [candidate, solution];
    return true;
  };
  if (!restore(0, ranks.length)) for (const [from, to] of shuffledStretches(ranks)) restore(from, to);
  for (let place = 1; place < ranks.length && tries > 0; place++) {
    for (let at = place; at > 0 && ranks[at - 1] > ranks[at]; at--) if (!restore(at - 1, at + 1)) break;
  }
  return scaleUp(best, scaled);
}

/**
 * Undoes the changes to the present order that save nothing. The engine keeps that order only if it is as cheap as a
 * whole, and one new or delayed job would otherwise reshuffle all that it does not touch.
 */
export function keepPresentOrder(
  { shop: { plan }, queues }: CompiledShop,
  results: readonly QueueResult[],
): QueueResult[] {
  const tries = TIMING_BUDGET / queues.reduce((sum, { jobs }) => sum + jobs.length, 0);
  return results.map((result, index) => {
    const queue = queues[index];
    return plan && queue.presentOrder ? { ...result, timing: restoreOrder(queue, result.timing, plan, tries) } : result;
  });
}
