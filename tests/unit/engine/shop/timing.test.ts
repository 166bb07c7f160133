import { describe, expect, it } from 'vitest';
import { findFault } from '../../../../shared/engine/checker/find-fault';
import type { ShopProblem } from '../../../../shared/engine/shop-problem';
import { hasOneTimeAxis } from '../../../../shared/engine/shop/timing/just-in-time';
import { timeShopSequences } from '../../../../shared/engine/shop/timing/time-sequences';
import { SHOP_FEATURES, randomShopProblem } from '../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../support/shop-enumeration';
import { plainShop } from './plain-shop';
import { randomSequences } from './random-sequences';

const WITHOUT_TOOLS = SHOP_FEATURES.filter((feature) => !feature.startsWith('tool'));

function startsInRowOrder(problem: ShopProblem) {
  const machines = problem.shop.operations.map(({ modes }) => modes[0].machine);
  return timeShopSequences(problem, [...problem.jobs.keys()], machines).starts;
}

describe('timing a shop’s sequences', () => {
  it('gives a plan that the checker accepts, whatever the rules', () => {
    for (let seed = 0; seed < 1500; seed++) {
      const problem = randomShopProblem(seed, { jobs: 2 + (seed % 12), ...(seed % 4 > 0 && { goal: 'jit' }) });
      const { order, machines } = randomSequences(problem, seed);
      const timed = timeShopSequences(problem, order, machines);
      expect(timed.starts.every(Number.isSafeInteger), `seed ${seed}`).toBe(true);
      if (timed.excess === 0) expect(findFault(problem, timed), `seed ${seed}`).toBeUndefined();
    }
  });

  it('costs what enumeration finds wherever it claims to be exact, which it does on one time axis', () => {
    for (let seed = 0; seed < 1500; seed++) {
      const features = WITHOUT_TOOLS.filter((_, index) => ((seed * 2654435761) >>> index) & 1);
      const problem = randomShopProblem(seed, { features, goal: seed % 8 > 0 ? 'jit' : 'tardiness' });
      const sequences = randomSequences(problem, seed);
      const { cost, excess, isExact } = timeShopSequences(problem, sequences.order, sequences.machines);
      if (hasOneTimeAxis(problem)) expect(isExact, `seed ${seed}`).toBe(true);
      if (isExact)
        expect(excess > 0 ? Infinity : cost, `seed ${seed}`).toBe(shopOptimumByEnumeration(problem, sequences));
    }
  });

  it('pulls an undated job up to the one that waits for it, and leaves one that nobody waits for early', () => {
    const problem = plainShop('jit', [
      { on: [0], duration: 2 },
      { on: [0], duration: 3 },
      { on: [1], duration: 4, due: 20, after: [1], lag: 1 },
    ]);
    expect(startsInRowOrder(problem)).toEqual([0, 12, 16]);
    expect(startsInRowOrder({ ...problem, goal: 'tardiness' })).toEqual([0, 2, 6]);
  });

  it('pulls the members of a joint end up to that end', () => {
    const rows = [
      { on: [0], duration: 2, due: 5 },
      { on: [1], duration: 9 },
      { on: [2], duration: 3 },
    ];
    expect(startsInRowOrder(plainShop('jit', rows, { jointEnds: [[0, 1, 2]] }))).toEqual([7, 0, 6]);
  });

  it('makes a cheap job late so that a dear one on its tool is not early', () => {
    const rows = [
      { on: [0], duration: 2, due: 10, earlyRate: 5, tools: [0] },
      { on: [1], duration: 3, due: 6, tools: [0] },
    ];
    expect(startsInRowOrder(plainShop('jit', rows, { toolCounts: [1] }))).toEqual([8, 10]);
  });
});
