import { describe, expect, it } from 'vitest';
import { findAnyPlan } from '../../../../../shared/engine/one-machine/feasibility/find-any-plan';
import { fitWindows } from '../../../../../shared/engine/one-machine/feasibility/carlier';
import { leastMaxLateness } from '../../../../../shared/engine/one-machine/feasibility/least-max-lateness';
import { offerRuleSequences } from '../../../../../shared/engine/one-machine/methods/offer-rule-sequences';
import type { Problem } from '../../../../../shared/engine/problem';
import { runSteps } from '../../../../../shared/engine/steps';
import { cheapestTiming, optimumByEnumeration } from '../../support/enumeration';
import { randomProblem, tightProblem } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';

function expectTrueAnswer(problem: Problem, steps: ReturnType<typeof findAnyPlan>, seed: number) {
  let step = steps.next();
  while (!step.done) step = steps.next();
  if (step.value === 'no plan') expect(optimumByEnumeration(problem), `seed ${seed}`).toBe(Infinity);
  else expect(step.value && cheapestTiming(problem, step.value), `seed ${seed}`).toBeLessThan(Infinity);
}

describe('deciding whether there is a plan', () => {
  it('gives a sequence that obeys every rule, or rightly says that there is none', () => {
    for (let seed = 0; seed < 700; seed++) {
      const problem = seed % 2 ? randomProblem(seed) : tightProblem(seed);
      expectTrueAnswer(problem, findAnyPlan(problem), seed);
    }
  });

  it('needs only branching on windows when there are no changeovers and the machine may wait', () => {
    for (let seed = 0; seed < 700; seed++) {
      const problem = tightProblem(seed, { noIdle: false, features: ['after', 'zeroDuration'] });
      expectTrueAnswer(problem, fitWindows(problem), seed);
    }
  });
});

describe('bisection on the worst lateness', () => {
  const bisect = (problem: Problem) => {
    const run = testRun(problem);
    offerRuleSequences(problem, run);
    runSteps(leastMaxLateness(problem, run), run);
    return run;
  };

  it('has a true bound under every rule, and proves the optimum without changeovers or a ban on waiting', () => {
    for (let seed = 0; seed < 600; seed++) {
      const problem = randomProblem(seed, { goal: 'max-lateness' });
      const [run, optimum] = [bisect(problem), optimumByEnumeration(problem)];
      expect(run.bound(), `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (problem.changeovers || problem.noIdle || run.bestCost() === Infinity) continue;
      expect([run.bound(), run.bestCost()], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });

  it('proves a thousand jobs with releases and precedence', () => {
    const run = bisect(
      randomProblem(1, { jobs: 1000, goal: 'max-lateness', noIdle: false, features: ['release', 'after'] }),
    );
    expect(run.bound()).toBe(run.bestCost());
  });
});
