import type { Run } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { runSteps } from '../../steps';
import { offerRules } from '../dispatch/offer-rules';
import { Offers } from './offers';
import { PrioritySearch } from './priority-search';
import { ShopArrays } from './shop-arrays';
import { TrialPlan } from './trial-plan';

export const MOST_JOBS_FOR_RULES = 3000;

/** On a large shop, one simulation is quicker than the rules, and far better. They are tried if it breaks a hard rule. */
export function offerFirstPlans(problem: ShopProblem, run: Run): void {
  if (problem.jobs.length > MOST_JOBS_FOR_RULES) {
    const shop = new ShopArrays(problem);
    const simulated = new PrioritySearch(new TrialPlan(shop));
    runSteps(simulated.tune(run, 0, 1), run);
    if (simulated.best?.excess === 0) new Offers(shop, run).offer(simulated.best);
    if (run.bestCost() < Infinity) return;
  }
  offerRules(problem, run);
}
