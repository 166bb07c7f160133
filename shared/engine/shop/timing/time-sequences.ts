import type { RankedSolution } from '../../outcome';
import type { Order } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { costOfEnds } from './cost-of-ends';
import { PartialSchedule } from './partial-schedule';

/** Starts every job as early as the sequences allow. */
export function timeShopSequences(problem: ShopProblem, order: Order, machines: ArrayLike<number>): RankedSolution {
  const schedule = new PartialSchedule(problem);
  const jobs = Array.from(order);
  jobs.forEach((job, position) => {
    const { modes } = problem.shop.operations[job];
    schedule.append(job, modes.find(({ machine }) => machine === machines[position]) ?? modes[0]);
  });
  return {
    order: jobs,
    machines: Array.from(machines),
    starts: jobs.map((job) => schedule.start[job]),
    cost: costOfEnds(problem, schedule.end) + schedule.changeoverCost,
    excess: schedule.excess,
  };
}
