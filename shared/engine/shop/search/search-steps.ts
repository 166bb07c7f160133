import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { pricedStarts } from '../lagrangian/priced-starts';
import { coolEverLonger, stayCold } from './long-coolings';
import { memeticSearchSteps } from './memetic-search';
import { PrioritySearch } from './priority-search';
import { SearchState } from './search-state';
import { ShopArrays } from './shop-arrays';
import { toSnapshot } from './snapshots';

/** Beyond this, a few long coolings get further than many short ones. */
const MOST_NODES_FOR_POPULATION = 450;
const RULE_TRIALS = 80;
/** The most that tuning a rule, and pricing, may take of the run's time. */
const [TUNING_SHARE, PRICING_SHARE] = [0.06, 0.35];
/** `parting` is what it must gain to part a job from the one before it, in units of the objective's scale. */
const REPLANNING = { leastJobs: 100, parting: 0.1, hottest: 0.06, untilShare: 0.35, leastGain: 0.02 };

/** The floor may be running the present plan. A wholly new one must be clearly cheaper than what a few changes give. */
function* improvePresentPlan(state: SearchState): Steps {
  const { plan, run, shop, offers } = state;
  const { presentOrder, shop: floor } = shop.problem;
  if (!presentOrder || shop.jobs < REPLANNING.leastJobs) return;
  plan.keepNear(toSnapshot(shop, { order: presentOrder, machines: floor.presentMachines }), REPLANNING.parting);
  yield* coolEverLonger(state, REPLANNING);
  plan.partingRate = 0;
  const cost = run.bestCost();
  if (cost < Infinity) offers.ceiling = cost - REPLANNING.leastGain * Math.abs(cost);
}

/** Improves the best plan of linked work centres, for as long as it is asked to. */
export function* searchSteps(problem: ShopProblem, run: Run): Steps {
  const state = new SearchState(new ShopArrays(problem), run);
  const { plan, shop, offers } = state;
  yield;
  plan.load(state.bestKnown());
  yield* improvePresentPlan(state);
  const share = run.elapsedShare();
  const rules = new PrioritySearch(plan);
  yield* offers.during(rules.tune(run, RULE_TRIALS / 2, share + TUNING_SHARE), rules);
  if (shop.nodes <= MOST_NODES_FOR_POPULATION) return yield* memeticSearchSteps(state);
  const starts = share < 0.5 ? yield* pricedStarts(problem, run, share + PRICING_SHARE * (1 - share)) : undefined;
  if (starts) rules.follow(starts);
  yield* offers.during(rules.tune(run, RULE_TRIALS, run.elapsedShare() + TUNING_SHARE), rules);
  yield* coolEverLonger(state, { untilShare: 1, priced: starts && rules.best });
  yield* stayCold(state);
}
