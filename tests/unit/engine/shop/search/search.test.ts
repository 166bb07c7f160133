import { describe, expect, it } from 'vitest';
import { GOALS } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { dispatchShop } from '../../../../../shared/engine/shop/dispatch/dispatch';
import { MOVE_KINDS, Moves } from '../../../../../shared/engine/shop/search/moves';
import { searchSteps } from '../../../../../shared/engine/shop/search/search-steps';
import { ShopArrays } from '../../../../../shared/engine/shop/search/shop-arrays';
import { timeSnapshot, toSnapshot } from '../../../../../shared/engine/shop/search/snapshots';
import { suitsTabuSearch, TabuSearch } from '../../../../../shared/engine/shop/search/tabu-search';
import { TrialPlan } from '../../../../../shared/engine/shop/search/trial-plan';
import { randomShopProblem, SHOP_FEATURES } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';
import { testRun } from '../../support/solve-now';

const SOFT_RULES = SHOP_FEATURES.filter((feature) => !['pin', 'deadline', 'forbiddenChangeovers'].includes(feature));

describe('a move in a shop', () => {
  it.each(MOVE_KINDS)('%s leaves the times and the cost that timing afresh gives, kept or undone', (kind) => {
    let kept = 0;
    for (let seed = 0; seed < 60; seed++) {
      const goal = seed % 2 === 0 ? 'jit' : 'tardiness';
      const shop = new ShopArrays(
        randomShopProblem(seed, { jobs: 14, machines: 3, goal, ...(seed % 3 === 0 && { features: SOFT_RULES }) }),
      );
      const [plan, fresh, random] = [new TrialPlan(shop), new TrialPlan(shop), seededRandom(seed)];
      const moves = new Moves(plan, random);
      plan.load(toSnapshot(shop, dispatchShop(shop.problem, 'edd')));
      for (let trial = 0; trial < 30; trial++) {
        moves.make(kind);
        const limit = random.below(30);
        if (plan.settle(limit, trial % 2 === 0 ? limit : Infinity)) kept++;
        fresh.load(plan.save());
        expect([plan.cost, plan.excess, ...plan.heads.end], `seed ${seed}`).toEqual([
          fresh.cost,
          fresh.excess,
          ...fresh.heads.end,
        ]);
      }
      const timed = timeSnapshot(shop, plan.save());
      if (plan.excess > 0) continue;
      expect(timed.excess, `seed ${seed}`).toBe(0);
      if (goal === 'jit') expect(timed.cost, `seed ${seed}`).toBeLessThanOrEqual(plan.cost);
      else expect(timed.cost, `seed ${seed}`).toBe(plan.cost);
    }
    expect(kept).toBeGreaterThan(20);
  });
});

describe('tabu search', () => {
  const features = ['modes', 'lag', 'assembly', 'release', 'jointEnds', 'zeroDuration', 'datedSteps'] as const;

  function improved(problem, iterations: number) {
    const shop = new ShopArrays(problem);
    expect(suitsTabuSearch(shop)).toBe(true);
    const steps = new TabuSearch(shop, seededRandom(1)).improve(
      toSnapshot(shop, dispatchShop(problem, 'spt')),
      iterations,
    );
    let step = steps.next();
    while (!step.done) step = steps.next();
    return { cost: step.value.cost, timed: timeSnapshot(shop, step.value.snapshot) };
  }

  it('keeps every link, and knows the lateness of its plans', () => {
    for (let seed = 0; seed < 100; seed++) {
      const { cost, timed } = improved(
        randomShopProblem(seed, { jobs: 25, machines: 4, goal: 'max-lateness', features }),
        100,
      );
      expect([timed.excess, timed.cost], `seed ${seed}`).toEqual([0, cost]);
    }
  });

  it('finds the optimum of enumeration nearly always', () => {
    const problems = Array.from({ length: 200 }, (_, seed) =>
      randomShopProblem(seed, { goal: 'max-lateness', features }),
    );
    const missed = problems.filter(
      (problem) => improved(problem, 200).timed.cost !== shopOptimumByEnumeration(problem),
    );
    expect(missed.length).toBeLessThan(10);
  });
});

describe('the search on a shop', () => {
  it.each(GOALS)('finds the optimum of enumeration under %s', (goal) => {
    const missed: number[] = [];
    for (let seed = 0; seed < 100; seed++) {
      const problem = randomShopProblem(seed, { goal });
      const optimum = shopOptimumByEnumeration(problem);
      if (optimum === Infinity) continue;
      const run = testRun(problem);
      const steps = searchSteps(problem, run);
      for (let step = 0; step < 60 && run.bestCost() > optimum; step++) steps.next();
      if (run.bestCost() !== optimum) missed.push(seed);
    }
    expect(missed).toEqual([]);
  });

  it('keeps most jobs behind the same job when it plans a large shop again', () => {
    const first = randomShopProblem(4, { jobs: 500, machines: 10, goal: 'tardiness', features: [] });
    const planned = (problem, steps: number) => {
      const run = testRun(problem);
      if (problem.presentOrder) run.offer(problem.presentOrder, problem.shop.presentMachines);
      const search = searchSteps(problem, run);
      for (let step = 0; step < steps; step++) search.next();
      return run.best()!;
    };
    const jobsBefore = ({ order, machines }) => {
      const [before, last] = [[], []] as number[][];
      order.forEach((job, position) => ([before[job], last[machines[position]]] = [last[machines[position]], job]));
      return before;
    };
    const present = planned(first, 180);
    const jobs = first.jobs.map((job, index) =>
      index === present.order.at(-1) ? { ...job, due: 0, lateRate: 50 } : job,
    );
    const again = planned(
      { ...first, jobs, presentOrder: present.order, shop: { ...first.shop, presentMachines: present.machines } },
      100,
    );
    const [was, is] = [jobsBefore(present), jobsBefore(again)];
    expect(again.order).not.toEqual(present.order);
    expect(was.filter((job, index) => job === is[index]).length).toBeGreaterThan(300);
  });
});
