import { topologicalOrder } from '../../../../shared/engine/precedence';
import { seededRandom } from '../../../../shared/engine/random';
import type { ShopProblem } from '../../../../shared/engine/shop-problem';

/** Any order that keeps each job behind those it waits for, on any machines. */
export function randomSequences(problem: ShopProblem, seed: number) {
  const random = seededRandom(seed);
  const ranks = problem.jobs.map(() => random.fraction());
  const order = topologicalOrder(problem, (job) => ranks[job]);
  const machines = order.map((job) => {
    const { modes } = problem.shop.operations[job];
    return modes[random.below(modes.length)].machine;
  });
  return { order, machines };
}
