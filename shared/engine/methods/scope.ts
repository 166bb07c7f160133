import type { Method } from '../method';
import { isShop } from '../shop-problem';
import { dispatchShop, type DispatchRule } from '../shop/dispatch/dispatch';

const LINKED =
  'It plans a work centre that stands alone, and here jobs have lags, shared tools, or more than one machine.';

export const forOneMachine = (method: Method): Method => ({
  ...method,
  whyNot: (problem) => (isShop(problem) ? LINKED : method.whyNot(problem)),
});

/** A priority rule of the papers, which on linked work centres dispatches the jobs whose predecessors are placed. */
export const forAnyShop = (method: Method, rule: DispatchRule): Method => ({
  ...method,
  solve(problem, run) {
    if (!isShop(problem)) return method.solve(problem, run);
    const { order, machines } = dispatchShop(problem, rule);
    run.offer(order, machines);
  },
});
