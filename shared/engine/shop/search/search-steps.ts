import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop } from '../dispatch/dispatch';

export function* searchSteps(problem: ShopProblem, run: Run): Steps {
  for (const rule of ['edd', 'spt'] as const) {
    const { order, machines } = dispatchShop(problem, rule);
    run.offer(order, machines);
    yield;
  }
}
