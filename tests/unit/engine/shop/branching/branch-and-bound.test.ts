import { describe, expect, it } from 'vitest';
import { makeJob } from '../../../../../shared/engine/problem';
import type { ShopProblem } from '../../../../../shared/engine/shop-problem';
import { indexShop } from '../../../../../shared/engine/shop/bounds/indexed-shop';
import { branchAndBoundSteps } from '../../../../../shared/engine/shop/branching/branch-and-bound';
import { runSteps } from '../../../../../shared/engine/steps';
import { randomShopProblem, SHOP_FEATURES } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';
import { testRun } from '../../support/solve-now';

const SOFT_RULES = SHOP_FEATURES.filter((feature) => feature !== 'pin' && feature !== 'deadline');

function prove(problem: ShopProblem) {
  const run = testRun(problem, { polls: 200 });
  runSteps(branchAndBoundSteps(indexShop(problem), run), run);
  return { cost: run.bestCost(), bound: run.bound() };
}

describe('branch and bound on a shop', () => {
  it.each([
    ['any rules', {}],
    ['jit with every soft rule', { goal: 'jit', features: SOFT_RULES }],
    ['jit across calendars', { goal: 'jit', features: ['calendar', 'twoCalendars', 'lag', 'modes', 'datedSteps'] }],
    ['changeovers', { machines: 2, features: ['pricedChangeovers', 'forbiddenChangeovers', 'modes', 'zeroDuration'] }],
    ['tools with counts', { jobs: 5, machines: 3, features: ['toolCounts', 'unlimited', 'zeroDuration', 'pin'] }],
  ] as const)('finds and proves the optimum of enumeration under %s', (_, options) => {
    for (let seed = 0; seed < 120; seed++) {
      const problem = randomShopProblem(seed, options);
      const optimum = shopOptimumByEnumeration(problem);
      expect(prove(problem), `seed ${seed}`).toEqual({ cost: optimum, bound: optimum });
    }
  });

  it('proves a dozen jobs timed in seconds over weeks, on two calendars', () => {
    const [HOUR, DAY] = [3600, 86_400];
    const weekdays = [...Array(60).keys()].filter((day) => day % 7 < 5);
    const shifts = (from: number, to: number) => ({
      opens: [...weekdays.map((day) => day * DAY + from * HOUR), 70 * DAY],
      closes: [...weekdays.map((day) => day * DAY + to * HOUR), Infinity],
    });
    const durations = Array.from({ length: 12 }, (_, job) => 2 * HOUR + ((job * 7919) % (5 * HOUR)));
    const jobs = durations.map((duration, job) =>
      makeJob({
        duration,
        after: job % 3 ? [job - 1] : [],
        ...(job % 3 === 2 && { due: 90 * HOUR + 1013 * job, lateRate: 4 }),
      }),
    );
    const operations = durations.map((duration, job) => ({
      modes: [{ machine: job % 3, duration }],
      lag: job % 3 === 2 ? 5 * HOUR : 0,
      tools: [],
      costCalendar: 0,
    }));
    const machines = [0, 1, 0].map((calendar) => ({ calendar, unlimited: false }));
    const shop = { calendars: [shifts(8, 16), shifts(6, 22)], machines, toolCounts: [], operations, jointEnds: [] };
    const { cost, bound } = prove({ goal: 'jit', noIdle: false, jobs, shop });
    expect(cost).toBeGreaterThan(0);
    expect(bound).toBe(cost);
  });
});
