import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { inTurns } from '../../steps';
import { cheapBound } from '../bounds/cheap-bound';
import { indexShop, type IndexedShop } from '../bounds/indexed-shop';
import { latenessBoundSteps } from '../bounds/lateness-bound';
import { branchAndBoundSteps } from '../branching/branch-and-bound';
import { branchAndPriceSteps, fitsTimeNetwork } from '../parallel/branch-and-price';
import { hasIdenticalMachines, parallelProblem } from '../parallel/identical-machines';
import { priceBoundSteps } from '../lagrangian/price-bound';
import { pricedBranchingSteps } from '../lagrangian/priced-branching';
import { isDisjunctive } from '../learning/disjunctive-model';
import { learningSteps } from '../learning/rising-limits';
import { searchSteps } from '../search/search-steps';
import { findInfeasibleCore } from './infeasible-core';

/** Up to here, branching on the whole shop settles it soonest. */
const FEW_JOBS = 15;
const MOST_BRANCHED_JOBS = 60;
/** On a larger shop, learning that gets nowhere leaves its thread to the search. */
const MOST_JOBS_LEARNT_TO_THE_END = 120;
const MOST_PRICED_BRANCHING_JOBS = 300;
/** Branching on prices gains too little where they leave more than this share of the cost open. */
const MOST_BRANCHED_GAP = 0.25;

export function* proofSteps(problem: ShopProblem, run: Run): Steps {
  const shop = indexShop(problem);
  const bound = cheapBound(problem);
  const count = problem.jobs.length;
  run.raiseBound(bound);
  if (bound === Infinity) return;
  yield;
  const hasPlan = (): boolean => run.bestCost() < Infinity;
  if (count > FEW_JOBS && !hasPlan() && (yield* findInfeasibleCore(shop, hasPlan))) return run.raiseBound(Infinity);
  const parallel = hasIdenticalMachines(problem) && hasPlan() && parallelProblem(problem, run);
  if (parallel && fitsTimeNetwork(parallel)) yield* branchAndPriceSteps(parallel, run);
  const learns = count > FEW_JOBS && isDisjunctive(shop);
  // Learning is strong where orders meet on many machines, and the relaxations where they queue for one.
  const learning = learns ? [learningSteps(shop, run, count > MOST_JOBS_LEARNT_TO_THE_END)] : [];
  yield* inTurns(relaxationSteps(shop, run, learns), ...learning);
}

function* relaxationSteps(shop: IndexedShop, run: Run, isBesideLearning: boolean): Steps {
  const { goal, jobs } = shop.problem;
  if (goal === 'max-lateness') yield* latenessBoundSteps(shop, run);
  else if (jobs.length > FEW_JOBS) yield* priceSteps(shop, run);
  // All that branching adds to learning is edge finding, which pays only under tight latest ends.
  const isOutdone = isBesideLearning && goal !== 'max-lateness' && run.bestCost() < Infinity;
  if (jobs.length <= MOST_BRANCHED_JOBS && !isOutdone) yield* branchAndBoundSteps(shop, run);
}

/** Prices aim at the best plan's cost, so a shop that is too large for branching is first searched for one. */
function* priceSteps(shop: IndexedShop, run: Run): Steps {
  const { jobs, shop: floor } = shop.problem;
  if (run.bestCost() === Infinity && jobs.length > MOST_BRANCHED_JOBS) {
    for (const step of searchSteps(shop.problem, run)) {
      if (run.bestCost() < Infinity) break;
      yield step;
    }
  }
  const ascent = yield* priceBoundSteps(shop, run);
  const isNear = run.bestCost() - run.bound() <= MOST_BRANCHED_GAP * run.bestCost();
  const hasChangeovers = floor.machines.some((machine) => machine.changeovers);
  if (ascent && isNear && !hasChangeovers && jobs.length <= MOST_PRICED_BRANCHING_JOBS)
    yield* pricedBranchingSteps(shop, ascent, run);
}
