import type { Algorithms } from '../algorithms';
import type { ShopProblem } from '../shop-problem';
import { cheapBound, firstBound } from './bounds/cheap-bound';
import { dispatchShop } from './dispatch/dispatch';
import { hasIdenticalMachines, parallelProblem } from './parallel/identical-machines';
import { listSearchSteps } from './parallel/list-search';
import { everyRule, explainNoPlan } from './proof/explain-no-plan';
import { proofSteps } from './proof/proof-steps';
import { offerFirstPlans } from './search/first-plans';
import { searchSteps } from './search/search-steps';

export const shopAlgorithms = (problem: ShopProblem): Algorithms => ({
  firstBound: () => firstBound(problem),
  cheapBound: () => cheapBound(problem),
  dueDateSequences: () => dispatchShop(problem, 'edd'),
  offerRules: (run) => offerFirstPlans(problem, run),
  searchSteps: (run) =>
    hasIdenticalMachines(problem) ? listSearchSteps(parallelProblem(problem, run), run) : searchSteps(problem, run),
  proofSteps: (run) => proofSteps(problem, run),
  explainNoPlan: (known, run) => explainNoPlan(problem, known, run),
  everyRule: () => everyRule(problem),
});
