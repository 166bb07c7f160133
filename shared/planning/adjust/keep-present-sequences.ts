import type { Area } from '../compile/area';
import { retime } from '../schedule/retime';
import { type Schedule, scheduleCost } from '../schedule/schedule';

/** The shortest stretches that each hold a run of the present sequence, shuffled. */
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

/**
 * Undoes the changes to the present sequences that save nothing, in at most `tries` timings. The engine keeps those
 * sequences only if they are as cheap as a whole, and one new or delayed job would otherwise reshuffle all that it
 * does not touch.
 */
export function keepPresentSequences(area: Area, schedule: Schedule, present: Schedule, tries: number): Schedule {
  const rankOf = new Map(present.order.map((job, rank) => [job, rank]));
  // New jobs stay in their places. `ranks` lists the others, by their place in the present plan.
  let ranks = schedule.order.flatMap((job) => rankOf.get(job) ?? []);
  let [best, bestCost] = [schedule, scheduleCost(area, schedule)];
  const presentMachine = (job: number): number => (area.jobs[job].hold ? best.machine[job] : present.machine[job]);

  const restore = (from: number, to: number): boolean => {
    if (tries-- <= 0) return false;
    const sorted = ranks.slice(from, to).sort((a, b) => a - b);
    const candidate = [...ranks.slice(0, from), ...sorted, ...ranks.slice(to)];
    const restored = new Set(sorted.map((rank) => present.order[rank]));
    let next = 0;
    const order = schedule.order.map((job) => (rankOf.has(job) ? present.order[candidate[next++]] : job));
    const timed = retime(area, {
      order,
      machines: order.map((job) => (restored.has(job) ? presentMachine(job) : best.machine[job])),
    });
    if (!timed.obeysRules || timed.cost > bestCost) return false;
    [ranks, best, bestCost] = [candidate, timed, timed.cost];
    return true;
  };
  const isUnchanged =
    shuffledStretches(ranks).length === 0 && present.order.every((job) => presentMachine(job) === best.machine[job]);
  if (isUnchanged || restore(0, ranks.length)) return best;
  for (const [from, to] of shuffledStretches(ranks)) restore(from, to);
  for (let place = 1; place < ranks.length && tries > 0; place++) {
    for (let at = place; at > 0 && ranks[at - 1] > ranks[at]; at--) if (!restore(at - 1, at + 1)) break;
  }
  return best;
}
