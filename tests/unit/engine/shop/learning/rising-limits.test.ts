import { describe, expect, it } from 'vitest';
import { makeJob, type Goal } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { ALWAYS_OPEN, type ShopProblem } from '../../../../../shared/engine/shop-problem';
import { indexShop } from '../../../../../shared/engine/shop/bounds/indexed-shop';
import { branchAndBoundSteps } from '../../../../../shared/engine/shop/branching/branch-and-bound';
import { offerRules } from '../../../../../shared/engine/shop/dispatch/offer-rules';
import { isDisjunctive } from '../../../../../shared/engine/shop/learning/disjunctive-model';
import { learningSteps } from '../../../../../shared/engine/shop/learning/rising-limits';
import { runSteps } from '../../../../../shared/engine/steps';
import { randomShopProblem, type ShopFeature } from '../../support/random-shop-problem';
import { shopOptimumByEnumeration } from '../../support/shop-enumeration';
import { testRun } from '../../support/solve-now';

const GOALS = ['tardiness', 'late-jobs', 'max-lateness'] as const;
const SOFT_RULES: ShopFeature[] = ['lag', 'assembly', 'tools', 'unlimited', 'release', 'fee', 'jointEnds'];
const ODDITIES: ShopFeature[] = ['zeroDuration', 'zeroRate', 'datedSteps', 'overdue'];

function prove(problem: ShopProblem, { steps = learningSteps, hasFirstPlan = false, memoryBytes = 2 ** 26 } = {}) {
  const run = { ...testRun(problem, { polls: 5000 }), memoryBytes };
  if (hasFirstPlan) offerRules(problem, run);
  runSteps(steps(indexShop(problem), run), run);
  return { cost: run.bestCost(), bound: run.bound() };
}

/** Each order visits each machine once, and is due soon after its own work could be done. */
function jobShop(seed: number, orders: number, machineCount: number, goal: Goal): ShopProblem {
  const random = seededRandom(seed);
  const routes = Array.from({ length: orders }, () =>
    Array.from({ length: machineCount }, (_, machine) => ({ machine, duration: 1 + random.below(30) }))
      .map((mode) => ({ mode, rank: random.fraction() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ mode }) => mode),
  );
  const jobs = routes.flatMap((route, order) => {
    const due = route.reduce((sum, mode) => sum + mode.duration, random.below(20));
    const dates = { due, lateRate: 1 + random.below(4), lateFee: 10 * random.below(2) };
    return route.map(({ duration }, step) =>
      makeJob({
        duration,
        after: step > 0 ? [order * machineCount + step - 1] : [],
        ...(step === machineCount - 1 && dates),
      }),
    );
  });
  const operations = routes.flat().map((mode) => ({ modes: [mode], lag: 0, tools: [], costCalendar: 0 }));
  const machines = Array.from({ length: machineCount }, () => ({ calendar: 0, unlimited: false }));
  const shop = { calendars: [ALWAYS_OPEN], machines, toolCounts: [], operations, jointEnds: [] };
  return { goal, noIdle: false, jobs, shop };
}

describe('nogood learning on a shop', () => {
  it.each<[string, ShopFeature[]]>([
    ['plain routes', []],
    ['soft rules', [...SOFT_RULES, ...ODDITIES]],
    ['deadlines and pins', [...SOFT_RULES, ...ODDITIES, 'deadline', 'pin']],
  ])('finds and proves the optimum of enumeration under %s', (_, features) => {
    for (let seed = 0; seed < 240; seed++) {
      const problem = randomShopProblem(seed, { jobs: 4 + (seed % 4), goal: GOALS[seed % 3], features });
      if (!isDisjunctive(indexShop(problem))) continue;
      const optimum = shopOptimumByEnumeration(problem);
      const found = prove(problem, { hasFirstPlan: seed % 5 < 2 });
      expect(found, `seed ${seed}`).toEqual({ cost: optimum, bound: optimum });
    }
  });

  it('is right about any shop that it says it applies to', () => {
    const problems = Array.from({ length: 1500 }, (_, seed) => randomShopProblem(seed));
    const fitting = problems.filter((problem) => isDisjunctive(indexShop(problem)));
    expect(fitting.length).toBeGreaterThan(100);
    for (const problem of fitting) expect(prove(problem).bound).toBe(shopOptimumByEnumeration(problem));
  });

  it.each(GOALS)('agrees with branch and bound on six orders under %s, also when it must forget nogoods', (goal) => {
    for (let seed = 0; seed < 6; seed++) {
      const problem = jobShop(seed, 6, 4, goal);
      const expected = prove(problem, { steps: branchAndBoundSteps });
      expect(expected.bound).toBe(expected.cost);
      expect(prove(problem), `seed ${seed}`).toEqual(expected);
      expect(prove(problem, { hasFirstPlan: true, memoryBytes: 4000 }), `seed ${seed}`).toEqual(expected);
    }
  });

  it('gives up on a crowded shop if it may, and claims no proof', () => {
    const problem = jobShop(1, 25, 3, 'tardiness');
    const run = testRun(problem);
    offerRules(problem, run);
    runSteps(learningSteps(indexShop(problem), run, true), run);
    expect(run.bound()).toBeLessThan(run.bestCost());
  });
});
