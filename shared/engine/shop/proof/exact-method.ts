import type { Method } from '../../method';
import { tooManyJobs } from '../../one-machine/methods/complications';
import { isShop } from '../../shop-problem';
import { runSteps } from '../../steps';
import { indexShop } from '../bounds/indexed-shop';
import { branchAndBoundSteps } from '../branching/branch-and-bound';
import { offerRules } from '../dispatch/offer-rules';

const MOST_JOBS = 100;

/** Every rule and goal on linked work centres. Exponential time: about a dozen jobs take a moment. */
export const shopBranchAndBound: Method = {
  name: 'shop-branch-and-bound',
  title: 'Branch and bound for linked work centres',
  exact: true,
  whyNot: (problem) =>
    isShop(problem)
      ? tooManyJobs(problem, MOST_JOBS)
      : 'It plans linked work centres, and here a work centre stands alone.',
  solve(problem, run) {
    if (!isShop(problem)) return;
    offerRules(problem, run);
    runSteps(branchAndBoundSteps(indexShop(problem), run), run);
  },
};
