import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { cheapBound } from '../bounds/cheap-bound';

export function* proofSteps(problem: ShopProblem, run: Run): Steps {
  run.raiseBound(cheapBound(problem));
  yield;
}
