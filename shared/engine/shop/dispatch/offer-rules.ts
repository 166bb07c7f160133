import type { Run } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop, dispatchWithinRules } from './dispatch';
import { orderDatesOf } from './order-dates';
import { byKey } from './rule-queues';

/** The baseline `edd`, and the same choice of jobs with each in the first gap that suits it. */
export function offerRules(problem: ShopProblem, run: Run): void {
  const byDueDate = byKey(orderDatesOf(problem).due);
  for (const { order, machines } of [
    dispatchShop(problem, 'edd'),
    dispatchWithinRules(problem, byDueDate, 'fill-gaps'),
  ]) {
    run.offer(order, machines);
  }
}
