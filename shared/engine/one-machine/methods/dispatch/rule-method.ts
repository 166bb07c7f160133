import type { Method } from '../../../method';
import type { Problem } from '../../../problem';
import { isProvenOptimal } from './optimal-cases';

/** A priority rule as a baseline: it applies to every problem, and its order is never improved. */
export function ruleMethod(name: string, title: string, orderOf: (problem: Problem) => number[]): Method {
  return {
    name,
    title,
    exact: false,
    whyNot: () => undefined,
    solve(problem, run) {
      const order = orderOf(problem);
      run.offer(order);
      if (isProvenOptimal(problem, order)) run.raiseBound(run.bestCost());
    },
  };
}
