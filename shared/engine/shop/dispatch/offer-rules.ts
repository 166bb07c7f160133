import type { Run } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop, dispatchWithinRules } from './dispatch';
import { orderDatesOf } from './order-dates';
import { byKey } from './rule-queues';

/** The choice of jobs that `edd` makes, with each in the first gap that suits it. */
export function offerFilledGaps(problem: ShopProblem, run: Run): void {
  const { order, machines } = dispatchWithinRules(problem, byKey(orderDatesOf(problem).due), 'fill-gaps');
  run.offer(order, machines);
}

/** The baseline `edd`, and the same with its gaps filled. */
export function offerRules(problem: ShopProblem, run: Run): void {
  const { order, machines } = dispatchShop(problem, 'edd');
  run.offer(order, machines);
  offerFilledGaps(problem, run);
}
