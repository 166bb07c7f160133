import { algorithmsFor } from '../algorithms';
import { isPriorityRule, type Method } from '../method';
import { seededRandom } from '../random';
import { createRun } from './create-run';
import type { SharedBest } from './shared-best';

/**
 * The first bound, a rule's own plan, and first plans for the methods that improve on any, in O(n log n). It comes
 * before all other work, so there is an answer however short the time, and the present sequence is there first to win every tie.
 */
export function postFirstResults(known: SharedBest, method: Method): void {
  const { problem } = known;
  const run = createRun(known, { random: seededRandom(0), timeIsUp: () => false });
  const algorithms = algorithmsFor(problem);
  run.raiseBound(algorithms.firstBound());
  if (isPriorityRule(method)) method.solve(problem, run);
  if (!method.improves) return;
  if (problem.presentOrder) run.offer(problem.presentOrder, problem.shop?.presentMachines);
  algorithms.offerRules(run);
}
