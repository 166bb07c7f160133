import type { Method } from '../../../method';
import type { Problem } from '../../../problem';
import { isProvenOptimal } from './optimal-cases';

/** A priority rule as a baseline: it applies to every problem, and its sequence is never improved. */
export function ruleMethod(name: string, title: string, sequenceOf: (problem: Problem) => number[]): Method {
  return {
    name,
    title,
    exact: false,
    whyNot: () => undefined,
    solve(problem, run) {
      const sequence = sequenceOf(problem);
      run.offer(sequence);
      if (isProvenOptimal(problem, sequence)) run.raiseBound(run.bestCost());
    },
  };
}
