import type { Run, Steps } from '../../method';
import type { IndexedShop } from './indexed-shop';
import { capacitiesOf, findOverload } from './overload';
import { totalCost } from './payers';
import { affordableWindows, leastCosts, routeWindows } from './time-windows';

/** Under `max-lateness`: bisects for the least lateness whose deadlines overload no machine, group or tool. */
export function* latenessBoundSteps(shop: IndexedShop, run: Run): Steps {
  const [windows, capacities] = [routeWindows(shop), capacitiesOf(shop)];
  const overloads = (lateness: number): boolean =>
    findOverload(shop, capacities, affordableWindows(shop, windows, lateness)) !== undefined;
  let low = totalCost('max-lateness', leastCosts(shop, windows));
  for (let high = run.bestCost(), stride = 1; low < high; stride *= 2) {
    const trial = low + Math.min(stride - 1, Math.floor((high - low) / 2));
    if (overloads(trial)) run.raiseBound((low = trial + 1));
    else high = trial;
    yield;
  }
}
