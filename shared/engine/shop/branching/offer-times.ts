import type { Run } from '../../method';
import type { IndexedShop } from '../bounds/indexed-shop';
import { timeShopSequences } from '../timing/time-sequences';
import type { Subproblem } from './subproblem';
import type { RelaxedTimes } from './timing-relaxation';
import { runningOrder } from './violations';

/** Offers relaxed times that break no rule, as a plan that costs no more than the subproblem's bound. */
export function offerTimes({ problem, payers }: IndexedShop, node: Subproblem, times: RelaxedTimes, run: Run): void {
  const order = runningOrder(node, times);
  const machines = order.map((job) => node.machineOf(job));
  run.offer(order, machines);
  if (run.bestCost() <= node.bound) return;
  // Across calendars the timing of sequences is heuristic. Held to the ends that are paid for, it only adds the pull.
  const jobs = [...problem.jobs];
  for (const { members } of payers) {
    const last = members.reduce((a, b) => (times.ends[b] > times.ends[a] ? b : a));
    jobs[last] = { ...jobs[last], release: times.starts[last] };
  }
  const pulled = timeShopSequences({ ...problem, jobs }, order, machines);
  const starts = order.map((job) => times.starts[job]);
  run.offerTimed(
    pulled.excess === 0 && pulled.cost <= node.bound ? pulled : { order, machines, starts, cost: node.bound },
  );
}
