import type { Sequences } from '../../outcome';
import { topologicalOrder } from '../../precedence';
import type { ShopProblem } from '../../shop-problem';
import { PartialSchedule } from '../timing/partial-schedule';

export type DispatchRule = 'edd' | 'spt' | 'wspt' | 'mdd';

/** Takes the rule's choice of the jobs whose predecessors are placed, and appends it where it ends soonest. */
export function dispatchShop(problem: ShopProblem, rule: DispatchRule): Sequences {
  const { jobs, shop } = problem;
  const due = jobs.map((job) => job.due);
  for (const job of topologicalOrder(problem).reverse()) {
    for (const earlier of jobs[job].after) due[earlier] = Math.min(due[earlier], due[job]);
  }
  const order = topologicalOrder(problem, (job) =>
    shop.operations[job].pin === 0
      ? -Number.MAX_VALUE
      : rule === 'edd' || rule === 'mdd'
        ? due[job]
        : jobs[job].duration,
  );
  const schedule = new PartialSchedule(problem);
  const machines = order.map((job) => {
    const mode = shop.operations[job].modes.reduce((a, b) => (schedule.endOn(job, b) < schedule.endOn(job, a) ? b : a));
    schedule.append(job, mode);
    return mode.machine;
  });
  return { order, machines };
}
