import type { Solution } from '../../outcome';
import { jobCost, type Order, type Problem } from '../../problem';
import { changeoverCost } from '../changeovers';
import { cheapestStarts } from './cheapest-starts';
import { earliestStarts } from './earliest-starts';

/**
 * The best timing of any sequence, even one that breaks rules. Jobs never overlap, releases hold unless the machine may
 * not wait, and deadlines and pins are missed by as little as the sequence allows. A forbidden change takes no time.
 */
export function timeLeniently(
  problem: Problem,
  sequence: Order,
  earliest = earliestStarts(problem, sequence),
): Solution {
  const { goal, noIdle, jobs } = problem;
  const starts = goal === 'jit' && !noIdle ? cheapestStarts(problem, sequence, earliest) : earliest;
  const order: number[] = [];
  let cost = goal === 'max-lateness' ? -Infinity : changeoverCost(problem, sequence);
  for (let position = 0; position < sequence.length; position++) {
    const job = jobs[sequence[position]];
    const own = jobCost(goal, job, starts[position] + job.duration);
    cost = goal === 'max-lateness' ? Math.max(cost, own) : cost + own;
    order.push(sequence[position]);
  }
  return { order, starts, cost: cost === -Infinity ? 0 : cost };
}
