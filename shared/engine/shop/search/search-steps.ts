import type { Run, Steps } from '../../method';
import { outranks } from '../../run/shared-best';
import type { ShopProblem } from '../../shop-problem';
import { pricedStarts, type Allowance } from '../lagrangian/priced-starts';
import type { Found } from './annealing';
import { coolEverLonger, stayCold } from './long-coolings';
import { MOST_JOBS_FOR_RULES } from './first-plans';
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
/** The likeliest first. Another is tried only if that would end within this share of the run's time. */
const ALLOWANCES: readonly Allowance[] = [
  { stretch: 1.04, changeovers: 1.3 },
  { stretch: 1.06, changeovers: 0.9 },
  { stretch: 1.02, changeovers: 1.6 },
];
const RETRYING_SHARE = 0.25;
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

/** The best plan that a rule makes from priced starts. Nothing if there are none. */
function* followPrices(
  { shop, run, offers }: SearchState,
  rules: PrioritySearch,
): Generator<void, Found | undefined, void> {
  const first = run.elapsedShare();
  let best: Found | undefined;
  for (const allowance of ALLOWANCES) {
    const began = run.elapsedShare();
    const starts = yield* pricedStarts(shop.problem, run, first + PRICING_SHARE * (1 - first), allowance);
    if (!starts) break;
    rules.follow(starts);
    yield* offers.during(rules.tune(run, RULE_TRIALS, run.elapsedShare() + TUNING_SHARE), rules);
    if (!best || (rules.best && outranks(rules.best, best))) best = rules.best;
    if (2 * run.elapsedShare() - began > first + RETRYING_SHARE) break;
  }
  return best;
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
  if (shop.jobs <= MOST_JOBS_FOR_RULES)
    yield* offers.during(rules.tune(run, RULE_TRIALS / 2, share + TUNING_SHARE), rules);
  if (shop.nodes <= MOST_NODES_FOR_POPULATION) return yield* memeticSearchSteps(state);
  const priced = share < 0.5 ? yield* followPrices(state, rules) : undefined;
  if (!priced) yield* offers.during(rules.tune(run, RULE_TRIALS, run.elapsedShare() + TUNING_SHARE), rules);
  // A very large shop anneals too slowly for a dearer plan to catch up.
  const isOutdone = shop.jobs > MOST_JOBS_FOR_RULES && priced && priced.cost > run.bestCost();
  const start = isOutdone ? undefined : (priced ?? (run.best() ? undefined : rules.best));
  yield* coolEverLonger(state, { untilShare: 1, start });
  yield* stayCold(state);
}
