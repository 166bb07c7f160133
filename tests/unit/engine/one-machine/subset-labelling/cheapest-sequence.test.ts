import { describe, expect, it } from 'vitest';
import { offerRuleSequences } from '../../../../../shared/engine/one-machine/methods/offer-rule-sequences';
import type { Problem } from '../../../../../shared/engine/problem';
import { subsetLabellingSteps } from '../../../../../shared/engine/one-machine/subset-labelling/cheapest-sequence';
import { runSteps } from '../../../../../shared/engine/steps';
import { optimumByEnumeration } from '../../support/enumeration';
import { inFinerTime, randomProblem } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';

function prove(problem: Problem, firstPlans: boolean) {
  const run = testRun(problem);
  if (firstPlans) offerRuleSequences(problem, run);
  runSteps(subsetLabellingSteps(problem, run), run);
  return { cost: run.bestCost(), bound: run.bound() };
}

describe('the programme over subsets', () => {
  it('equals enumeration for every mix of rules, with or without a plan to beat', () => {
    for (let seed = 0; seed < 700; seed++) {
      const problem = randomProblem(seed, seed % 2 ? { goal: 'jit' } : {});
      const optimum = optimumByEnumeration(problem);
      expect(prove(problem, seed % 3 === 0), `seed ${seed}`).toEqual({ cost: optimum, bound: optimum });
    }
  });

  it('equals enumeration when jobs differ only in their hard rules', () => {
    for (let seed = 0; seed < 400; seed++) {
      const drawn = randomProblem(seed, { jobs: 6, features: ['release', 'deadline', 'after', 'changeovers', 'fee'] });
      const jobs = drawn.jobs.map(({ release, deadline, after }, job) => ({
        ...drawn.jobs[job % 2],
        release,
        deadline,
        after,
      }));
      const optimum = optimumByEnumeration({ ...drawn, jobs });
      expect(prove({ ...drawn, jobs }, seed % 2 === 0), `seed ${seed}`).toEqual({ cost: optimum, bound: optimum });
    }
  });

  it('equals enumeration when changeovers decide the times of a machine that may not wait', () => {
    for (let seed = 0; seed < 300; seed++) {
      const extra = (['release', 'deadline', 'fee', 'window', 'commonDue'] as const).filter(
        (_, bit) => seed & (1 << bit),
      );
      const problem = randomProblem(seed, {
        jobs: 6,
        noIdle: true,
        features: ['changeovers', ...extra],
        ...(seed % 3 ? { goal: 'jit' } : {}),
      });
      const optimum = optimumByEnumeration(problem);
      expect(prove(problem, false), `seed ${seed}`).toEqual({ cost: optimum, bound: optimum });
    }
  });

  it('finds the same optimum when prices rule out most subsets as when nothing is ruled out', () => {
    for (let seed = 0; seed < 100; seed++) {
      const problem = randomProblem(seed, { jobs: 9 + (seed % 2), ...(seed % 3 ? { goal: 'jit' } : {}) });
      expect(prove(problem, true), `seed ${seed}`).toEqual(prove(problem, false));
    }
  });

  it('proves a problem in seconds as it does the same problem in hours', () => {
    for (let seed = 0; seed < 30; seed++) {
      const problem = randomProblem(seed, { jobs: 10, goal: 'jit' });
      const cost = 3600 * prove(problem, true).cost;
      expect(prove(inFinerTime(problem, 3600), true), `seed ${seed}`).toEqual({ cost, bound: cost });
    }
  });

  it('reaches 45 jobs when each has a narrow window', () => {
    const loose = randomProblem(1, { jobs: 45, goal: 'jit', noIdle: false, features: ['changeovers', 'fee'] });
    const jobs = loose.jobs.map((job, index) => ({ ...job, release: 11 * index, deadline: 11 * index + 30 }));
    const { cost, bound } = prove({ ...loose, jobs }, false);
    expect(cost).toBeLessThan(Infinity);
    expect(bound).toBe(cost);
  });
});
