import type { Run } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop } from './dispatch';

export function offerRules(problem: ShopProblem, run: Run): void {
  const { order, machines } = dispatchShop(problem, 'edd');
  run.offer(order, machines);
}
