import { costAt, type JobArrays } from '../../job-arrays';
import type { PartialOrder } from './partial-order';

/**
 * Writes, at `job × count + position`, the least that each open job can cost in each open position: it runs after
 * all that must precede it and the shortest of the jobs that may. Infinity where it cannot go.
 * These costs never fall from a node to its child, which is what keeps the parent's duals feasible.
 */
export function fillPositionCosts(jobs: JobArrays, order: PartialOrder, costs: Float64Array): void {
  const { open } = order;
  for (const job of open) {
    const row = job * jobs.count;
    const deadline = jobs.deadline[job];
    let position = 0;
    while (position < order.countBefore[job]) costs[row + position++] = Infinity;
    let end = order.earliestEnd(job);
    costs[row + position++] = end > deadline ? Infinity : costAt(jobs, job, end);
    for (const other of open) {
      if (order.areRelated(job, other)) continue;
      end += jobs.duration[other];
      costs[row + position++] = end > deadline ? Infinity : costAt(jobs, job, end);
    }
    while (position < open.length) costs[row + position++] = Infinity;
  }
}
