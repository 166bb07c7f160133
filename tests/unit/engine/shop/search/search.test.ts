import { describe, expect, it } from 'vitest';
import { GOALS } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { dispatchShop } from '../../../../../shared/engine/shop/dispatch/dispatch';
import { MOVE_KINDS, Moves } from '../../../../../shared/engine/shop/search/moves';
import { searchSteps } from '../../../../../shared/engine/shop/search/search-steps';
import { ShopArrays } from '../../../../../shared/engine/shop/search/shop-arrays';
import { timeSnapshot, toSnapshot } from '../../../../../shared/engine/shop/search/snapshots';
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
      expect(timed.excess === 0, `seed ${seed}`).toBe(plan.excess === 0 || (goal === 'jit' && timed.excess === 0));
      if (plan.excess > 0) continue;
      if (goal === 'jit') expect(timed.cost, `seed ${seed}`).toBeLessThanOrEqual(plan.cost);
      else expect(timed.cost, `seed ${seed}`).toBe(plan.cost);
    }
    expect(kept).toBeGreaterThan(20);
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
      for (let step = 0; step < 30 && run.bestCost() > optimum; step++) steps.next();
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
