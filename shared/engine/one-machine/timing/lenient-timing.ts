import type { Solution } from '../../outcome';
import { jobCost, type Order, type Problem } from '../../problem';
import { cheapestStarts } from './cheapest-starts';
import { earliestStarts } from './earliest-starts';

/**
 * The best timing of any order, even one that breaks rules. Jobs never overlap, releases hold unless the machine may
 * not wait, and deadlines and pins are missed by as little as the order allows.
 */
export function timeLeniently(problem: Problem, order: Order, earliest = earliestStarts(problem, order)): Solution {
  const { goal, noIdle, jobs } = problem;
  const starts = goal === 'jit' && !noIdle ? cheapestStarts(problem, order, earliest) : earliest;
  const jobOrder: number[] = [];
  let cost = goal === 'max-lateness' ? -Infinity : 0;
  for (let position = 0; position < order.length; position++) {
    const job = jobs[order[position]];
    const own = jobCost(goal, job, starts[position] + job.duration);
    cost = goal === 'max-lateness' ? Math.max(cost, own) : cost + own;
    jobOrder.push(order[position]);
  }
  return { order: jobOrder, starts, cost: cost === -Infinity ? 0 : cost };
}
