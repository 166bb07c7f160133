import type { ShopProblem } from '../../shop-problem';
import { leastChangeoverCost } from './family-entries';
import { indexShop } from './indexed-shop';
import { capacitiesOf, findOverload } from './overload';
import { leastCost, paidAt, totalCost } from './payers';
import { leastCosts, routeWindows } from './time-windows';

/** What the jobs cost if no machine or tool is ever busy. Finite even where there is no plan. */
export function firstBound(problem: ShopProblem): number {
  const shop = indexShop(problem);
  const ends = routeWindows(shop).earliestEnd.map((end) => (end < Infinity ? end : 0));
  const costs = shop.payers.map((payer) => leastCost(problem.goal, payer.dates, paidAt(payer, ends), Infinity));
  return totalCost(problem.goal, costs);
}

/**
 * Adds the changeovers that no plan avoids, and the earliness that deadlines and pins force. Infinity if a route, a
 * machine or a tool plainly cannot keep them.
 */
export function cheapBound(problem: ShopProblem): number {
  const shop = indexShop(problem);
  const windows = routeWindows(shop);
  return findOverload(shop, capacitiesOf(shop), windows)
    ? Infinity
    : totalCost(problem.goal, leastCosts(shop, windows)) + leastChangeoverCost(shop);
}
