import { describe, expect, it } from 'vitest';
import { leastChangeoverCost } from '../../../../../shared/engine/shop/bounds/family-entries';
import { indexShop } from '../../../../../shared/engine/shop/bounds/indexed-shop';
import { randomShopProblem } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';

describe('the least cost of changeovers', () => {
  it('is never above that of enumeration, and often equals it', () => {
    const extras = [[], ['modes'], ['modes', 'forbiddenChangeovers'], ['modes', 'unlimited']] as const;
    let exact = 0;
    for (let seed = 0; seed < 400; seed++) {
      const features = ['pricedChangeovers', ...extras[seed % extras.length]] as const;
      const drawn = randomShopProblem(seed, { goal: 'tardiness', jobs: 5, features });
      const problem = { ...drawn, jobs: drawn.jobs.map((job) => ({ ...job, lateRate: 0 })) };
      const [least, optimum] = [leastChangeoverCost(indexShop(problem)), shopOptimumByEnumeration(problem)];
      expect(least, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (least > 0 && least === optimum) exact++;
    }
    expect(exact).toBeGreaterThan(50);
  });
});
