import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../../shared/engine/random';
import type { ShopProblem } from '../../../../../shared/engine/shop-problem';
import { cheapBound, firstBound } from '../../../../../shared/engine/shop/bounds/cheap-bound';
import { indexShop } from '../../../../../shared/engine/shop/bounds/indexed-shop';
import { routeWindows } from '../../../../../shared/engine/shop/bounds/time-windows';
import { offerRules } from '../../../../../shared/engine/shop/dispatch/offer-rules';
import { IncrementalAscent } from '../../../../../shared/engine/shop/lagrangian/incremental-ascent';
import { PriceAscent } from '../../../../../shared/engine/shop/lagrangian/price-ascent';
import { priceBoundSteps } from '../../../../../shared/engine/shop/lagrangian/price-bound';
import { pricedBranchingSteps } from '../../../../../shared/engine/shop/lagrangian/priced-branching';
import { pricedShop } from '../../../../../shared/engine/shop/lagrangian/resources';
import { RouteRelaxation } from '../../../../../shared/engine/shop/lagrangian/route-relaxation';
import { buildGrid } from '../../../../../shared/engine/shop/lagrangian/time-grid';
import { firstSteps } from '../../../../../shared/engine/steps';
import { finish } from '../../support/finish';
import { randomShopProblem, SHOP_FEATURES } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';
import { testRun } from '../../support/solve-now';

const SUMMED_GOALS = ['jit', 'tardiness', 'late-jobs'] as const;
const SOFT_RULES = SHOP_FEATURES.filter((feature) => !['pin', 'deadline', 'forbiddenChangeovers'].includes(feature));

function* shopsWithPlans(seeds: number): Generator<[number, ShopProblem, number]> {
  for (let seed = 0; seed < seeds; seed++) {
    const goal = SUMMED_GOALS[seed % 3];
    const drawn = randomShopProblem(seed, {
      goal,
      jobs: 5,
      machines: 1 + (seed % 2),
      ...(seed % 5 === 0 && { features: SOFT_RULES }),
    });
    // Earlier dates make the machines scarce.
    const sooner = (date: number) => (Number.isFinite(date) ? date >> 1 : date);
    const problem = {
      ...drawn,
      jobs: drawn.jobs.map((job) => ({ ...job, due: sooner(job.due), earlyBefore: sooner(job.earlyBefore) })),
    };
    const optimum = shopOptimumByEnumeration(problem);
    if (optimum < Infinity) yield [seed, problem, optimum];
  }
}

describe('time prices in a shop', () => {
  it('never pass the optimum of enumeration on any grid, and often raise the bound', () => {
    let raised = 0;
    for (const [seed, problem, optimum] of shopsWithPlans(400)) {
      const [shop, random] = [indexShop(problem), seededRandom(seed)];
      const setting = { shop, priced: pricedShop(shop), windows: routeWindows(shop), horizon: 5 + random.below(40) };
      const relaxation = new RouteRelaxation(
        finish(buildGrid(setting, [1, 1, 2, 3, 4][random.below(5)])),
        problem.jobs.length,
      );
      const ascent = new PriceAscent(relaxation, 3, { first: 0.5, faster: 1.05, slower: 0.95, newest: 0.3 });
      for (let iteration = 0; iteration < 60; iteration++) finish(ascent.iterate(optimum + 2));
      expect(ascent.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (ascent.bound > firstBound(problem)) raised++;
    }
    expect(raised).toBeGreaterThan(40);
  });

  it('stay under the optimum when they move after each batch of orders, whose demand is kept up to date', () => {
    let raised = 0;
    for (const [seed, problem, optimum] of shopsWithPlans(200)) {
      const [shop, random] = [indexShop(problem), seededRandom(seed)];
      const setting = { shop, priced: pricedShop(shop), windows: routeWindows(shop), horizon: 5 + random.below(40) };
      const relaxation = new RouteRelaxation(finish(buildGrid(setting, 1 + random.below(3))), problem.jobs.length);
      const ascent = new IncrementalAscent(relaxation, { ...setting, cells: 0, meanDuration: 1, typicalRate: 0.3 });
      for (let sweep = 0; sweep < 20; sweep++) expect(finish(ascent.sweep())).toBe(true);
      const bound = finish(ascent.bound());
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (bound > cheapBound(problem)) raised++;

      const { prices } = relaxation.grid;
      const kept = [...prices.excess];
      prices.open();
      relaxation.rowOf.forEach(({ mode }, job) =>
        prices.demand(mode.uses, relaxation.startOf[job], relaxation.startOf[job] + mode.duration, 1),
      );
      expect(kept, `seed ${seed}`).toEqual([...prices.excess]);
    }
    expect(raised).toBeGreaterThan(10);
  });

  it("find and prove the optimum of enumeration by branching, from a rule's plan", () => {
    let improved = 0;
    const open: number[] = [];
    for (const [seed, problem, optimum] of shopsWithPlans(300)) {
      const run = testRun(problem);
      offerRules(problem, run);
      if (run.bestCost() === Infinity) continue;
      if (run.bestCost() > optimum) improved++;
      const ascent = finish(priceBoundSteps(indexShop(problem), run));
      if (ascent) finish(firstSteps(pricedBranchingSteps(indexShop(problem), ascent, run), 20));
      expect(run.bound(), `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (run.bound() < optimum) open.push(seed);
    }
    expect(open).toEqual([]);
    expect(improved).toBeGreaterThan(60);
  });
});
