import type { Run, Steps } from '../../method';
import type { Goal } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop } from '../dispatch/dispatch';
import { pricedStarts } from '../lagrangian/priced-starts';
import { Annealing, type Found } from './annealing';
import { Offers } from './offers';
import { Population } from './population';
import { PrioritySearch } from './priority-search';
import type { Snapshot } from './sequencing';
import { ShopArrays } from './shop-arrays';
import { toSnapshot } from './snapshots';
import { suitsTabuSearch, TabuSearch } from './tabu-search';
import { TrialPlan } from './trial-plan';

/** Beyond this, a few long coolings get further than many short ones. */
const MOST_NODES_FOR_POPULATION = 450;
/** Work is by node of the shop, and temperatures are in units of the objective's scale. */
const LONG = { firstWork: 1500, growth: 6, hot: 0.35, atWork: 50_000, cold: 0.04 };
const SHORT = { work: 2500, firstHot: 1.5, hot: 0.6, cold: 0.15 };
const HEAT: Record<Goal, number> = { jit: 0.8, tardiness: 1, 'late-jobs': 1, 'max-lateness': 1 };
const RULE_TRIALS = 80;
const PRICED_ALLOWANCE = 1.1;
const TABU_ITERATIONS = 10;
const MEMBERS = 12;
const SPACING = 0.4;
/** Until this share of the time, threads keep their populations apart, so that they try different things. */
const SHARING_FROM = 0.6;
/** `parting` is what it must gain to part a job from the one before it. */
const REPLANNING = { parting: 0.1, hot: 0.06, timeShare: 0.35, leastGain: 0.02 };

class ShopSearch {
  private readonly plan: TrialPlan;
  private readonly annealing: Annealing;
  private readonly offers: Offers;

  constructor(
    private readonly shop: ShopArrays,
    private readonly run: Run,
  ) {
    this.plan = new TrialPlan(shop);
    this.annealing = new Annealing(this.plan, run.random);
    this.offers = new Offers(shop, run);
  }

  *search(): Steps {
    const { plan, run, shop, offers } = this;
    plan.load(this.bestKnown());
    const isSmall = shop.nodes <= MOST_NODES_FOR_POPULATION;
    if (!isSmall) yield* this.improvePresentPlan();
    const share = run.elapsedShare();
    const rules = new PrioritySearch(plan);
    yield* offers.during(rules.tune(run, RULE_TRIALS / 2, share + 0.06), rules);
    if (isSmall) return yield* this.evolve();
    const starts = share < 0.5 && (yield* pricedStarts(shop.problem, run, share + 0.35));
    if (starts) rules.follow(starts);
    yield* offers.during(rules.tune(run, RULE_TRIALS, run.elapsedShare() + 0.06), rules);
    // A plan that follows the prices anneals to a better one than another that is a little cheaper for now.
    const isPromising = starts && rules.best?.excess === 0 && rules.best.cost < PRICED_ALLOWANCE * run.bestCost();
    yield* this.coolEverLonger(1, 1, isPromising ? rules.best?.snapshot : undefined);
    this.annealing.start(this.bestKnown());
    yield* offers.during(
      this.annealing.cool({ from: LONG.cold / 2, to: LONG.cold / 2, progress: () => 0 }),
      this.annealing,
    );
  }

  /** The floor may be running the present plan. A wholly new one must be clearly cheaper than what a few changes give. */
  private *improvePresentPlan(): Steps {
    const { plan, run, shop } = this;
    const { presentOrder, shop: floor } = shop.problem;
    if (!presentOrder) return;
    plan.keepNear(toSnapshot(shop, { order: presentOrder, machines: floor.presentMachines }), REPLANNING.parting);
    yield* this.coolEverLonger(REPLANNING.hot, REPLANNING.timeShare);
    plan.partingRate = 0;
    this.offers.ceiling = run.bestCost() - REPLANNING.leastGain * Math.abs(run.bestCost()) || Infinity;
  }

  private bestKnown(): Snapshot {
    const { shop } = this;
    const known = this.run.best();
    if (known) return toSnapshot(shop, known, known.starts);
    return this.annealing.best?.snapshot ?? toSnapshot(shop, dispatchShop(shop.problem, 'edd'));
  }

  /** Each cooling starts from the best plan. The last is stretched to end with the time. */
  private *coolEverLonger(hottest: number, untilShare: number, from?: Snapshot): Steps {
    const { plan, run, shop, annealing, offers } = this;
    for (let work = LONG.firstWork * shop.nodes, workInAll = Infinity; ; work *= LONG.growth) {
      const [began, share] = [plan.work, run.elapsedShare()];
      const timeLeft = untilShare - 0.01 - 2 * offers.timeShare - share;
      if (timeLeft <= 0.01) return;
      const isLast = work * (1 + LONG.growth) > workInAll * timeLeft;
      if (isLast) work = workInAll * timeLeft;
      const progress = (): number =>
        Math.max(isLast ? 0 : (plan.work - began) / work, (run.elapsedShare() - share) / timeLeft);
      const hot = Math.min(hottest, LONG.hot * (work / shop.nodes / LONG.atWork) ** 0.4);
      annealing.start(from ?? this.bestKnown());
      yield* offers.during(annealing.cool({ from: hot, to: Math.min(hot / 2, LONG.cold), progress }), annealing);
      if (isLast) return;
      from &&= annealing.best.cost < PRICED_ALLOWANCE * run.bestCost() ? annealing.best.snapshot : undefined;
      workInAll = (plan.work - began) / (run.elapsedShare() - share);
    }
  }

  private *coolShortly(start: Snapshot, isNew: boolean): Generator<void, Found, void> {
    const { plan, shop, annealing } = this;
    annealing.start(start);
    const [began, work] = [plan.work, SHORT.work * shop.nodes];
    const [from, to] = [isNew ? SHORT.firstHot : SHORT.hot, SHORT.cold].map((heat) => heat * HEAT[shop.problem.goal]);
    yield* annealing.cool({ from, to, progress: () => (plan.work - began) / work }, work);
    return annealing.best;
  }

  /** A memetic search: each new plan and each child is improved for a short while. */
  private *evolve(): Steps {
    const { plan, run, shop, offers } = this;
    const { goal } = shop.problem;
    const population = new Population(shop, run.random, MEMBERS);
    const tabu = suitsTabuSearch(shop) ? new TabuSearch(shop, run.random) : undefined;
    let times: Float64Array = plan.heads.end.slice(0, shop.jobs);
    for (let generation = 0; ; generation++) {
      if (generation === 1) times = (yield* pricedStarts(shop.problem, run, run.elapsedShare() + 0.1)) ?? times;
      const share = run.elapsedShare();
      const isTakenOver = population.isFull
        ? share > SHARING_FROM && run.bestCost() < population.leastCost
        : generation === 0;
      const isNew = !population.isFull && !isTakenOver;
      const start = isNew
        ? population.scattered(this.bestKnown(), times)
        : isTakenOver
          ? this.bestKnown()
          : population.child();
      const best = tabu
        ? yield* tabu.improve(
            isNew ? (yield* this.coolShortly(start, true)).snapshot : start,
            TABU_ITERATIONS * shop.nodes,
          )
        : yield* this.coolShortly(start, isNew);
      // Only under `jit` can the exact timing be cheaper than the search's own.
      const rank = goal === 'jit' ? offers.offer(best) : best;
      offers.offerIfBetter(best);
      plan.load(best.snapshot);
      population.add({ ...best, ...rank, ends: plan.heads.end.slice(0, shop.nodes) }, SPACING * (1 - share));
    }
  }
}

export function* searchSteps(problem: ShopProblem, run: Run): Steps {
  const search = new ShopSearch(new ShopArrays(problem), run);
  yield;
  yield* search.search();
}
