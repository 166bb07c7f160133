import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { cheapBound } from '../bounds/cheap-bound';
import { indexShop } from '../bounds/indexed-shop';
import { latenessBoundSteps } from '../bounds/lateness-bound';
import { branchAndBoundSteps } from '../branching/branch-and-bound';
import { findInfeasibleCore } from './infeasible-core';

/** Up to here, branching on the whole shop settles soonest whether it has a plan. */
const FEW_JOBS = 15;
const MOST_BRANCHED_JOBS = 60;

export function* proofSteps(problem: ShopProblem, run: Run): Steps {
  const shop = indexShop(problem);
  const bound = cheapBound(problem);
  run.raiseBound(bound);
  if (bound === Infinity) return;
  yield;
  const hasPlan = (): boolean => run.bestCost() < Infinity;
  if (problem.jobs.length > FEW_JOBS && !hasPlan() && (yield* findInfeasibleCore(shop, hasPlan)))
    return run.raiseBound(Infinity);
  if (problem.goal === 'max-lateness') yield* latenessBoundSteps(shop, run);
  if (problem.jobs.length <= MOST_BRANCHED_JOBS) yield* branchAndBoundSteps(shop, run);
}
