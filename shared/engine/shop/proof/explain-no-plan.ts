import type { Run, Steps } from '../../method';
import type { Conflict } from '../../outcome';
import { createRun } from '../../run/create-run';
import { unsharedBest, type SharedBest } from '../../run/shared-best';
import type { ShopProblem } from '../../shop-problem';
import { inTurns } from '../../steps';
import { cheapBound } from '../bounds/cheap-bound';
import { indexShop, type IndexedShop } from '../bounds/indexed-shop';
import { routeWindows } from '../bounds/time-windows';
import { offerRules } from '../dispatch/offer-rules';
import { searchSteps } from '../search/search-steps';
import { asConflict, demandsOf, withOnly } from './demands';
import { cannotHold, findInfeasibleCore } from './infeasible-core';

const STEPS_PER_TRIAL = 20;
/** If the quick tests refute the demands, they alone judge the trials until this few are left. */
const FEW_DEMANDS = 30;
/** Limits the trials when a conflict is large however it is cut. */
const DEMANDS_IN_ALL_TRIALS = 200_000;
/** The planner is waiting to hear what is wrong, so the nearest plan gets only a moment. */
const NEAREST_PLAN_STEPS = 60;

/** The conflict of a shop with no plan, before any narrowing. */
export const everyRule = (problem: ShopProblem): Conflict =>
  asConflict(demandsOf(indexShop(problem), problem.jobs.keys()));

/** For a shop with no plan: a small conflict, and the nearest plan. */
export const explainNoPlan = (problem: ShopProblem, known: SharedBest, run: Run): Steps =>
  inTurns(narrowConflict(indexShop(problem), known), nearestPlanSteps(problem, known, run));

/** Drops demands in ever smaller batches, for good whenever those that are left still cannot all hold. */
function* narrowConflict(shop: IndexedShop, known: SharedBest): Steps {
  const core = (yield* findInfeasibleCore(shop)) ?? shop.topological;
  const { latestEnd } = routeWindows(shop);
  // Demands that conflict tend to lie close together in time.
  let demands = demandsOf(
    shop,
    [...core].sort((a, b) => latestEnd[a] - latestEnd[b] || a - b),
  );
  known.postConflict(asConflict(demands));
  const isPlain = cheapBound(withOnly(shop, demands)) === Infinity;
  let allowance = DEMANDS_IN_ALL_TRIALS;
  for (let batch = demands.length; batch > 1;) {
    batch = Math.ceil(Math.min(batch, demands.length) / 2);
    for (let end = demands.length; end > 0 && allowance > 0; end -= batch) {
      const fewer = [...demands.slice(0, Math.max(0, end - batch)), ...demands.slice(end)];
      allowance -= fewer.length;
      if (yield* cannotHold(shop, fewer, isPlain && fewer.length > FEW_DEMANDS ? 0 : STEPS_PER_TRIAL)) {
        demands = fewer;
        known.postConflict(asConflict(demands));
      }
      yield;
    }
  }
}

/** The search misses the rules by as little as it can. It gets a run of its own, since this one is over. */
function* nearestPlanSteps(problem: ShopProblem, known: SharedBest, run: Run): Steps {
  offerRules(problem, run);
  const nearest = unsharedBest(problem);
  const [first, own] = [known.plan(), createRun(nearest, { random: run.random, timeIsUp: () => false })];
  if (first) nearest.postPlan(first);
  const search = searchSteps(problem, own);
  for (let taken = 0, isOver = false; taken < NEAREST_PLAN_STEPS && !isOver; taken++) {
    isOver = search.next().done === true;
    const plan = nearest.plan();
    if (plan) known.postPlan(plan);
    yield;
  }
}
