import { describe, expect, it } from 'vitest';
import { findFault } from '../../../shared/engine/checker/find-fault';
import { METHODS, methodFor } from '../../../shared/engine/methods/registry';
import { optimumByEnumeration } from './support/enumeration';
import { FEATURES, randomProblem } from './support/random-problem';
import { solveNow } from './support/solve-now';

const PROBLEMS_PER_METHOD = 120;
const PAPERS = ['fee', 'after', 'zeroRate', 'unitRates', 'extremeDue', 'commonDue'] as const;

/** Every other problem keeps to what the papers allow, or few would suit their methods. */
function problemFor(seed: number) {
  const features = (seed % 2 ? FEATURES : PAPERS).filter(
    (_, index) => (Math.imul(seed, 0x9e3779b1) >>> (8 + 2 * index)) % 3 === 0,
  );
  return randomProblem(seed, { features });
}

describe.each(METHODS)('$name', (method) => {
  it('gives checked plans and true bounds, and the optimum if it is exact or says so', () => {
    let solved = 0;
    for (let seed = 0; solved < PROBLEMS_PER_METHOD && seed < 100 * PROBLEMS_PER_METHOD; seed++) {
      const problem = problemFor(seed);
      if (method.whyNot(problem)) continue;
      solved++;
      const optimum = optimumByEnumeration(problem);
      const outcome = solveNow(problem, method, { seed, timeLimitSeconds: method.exact ? 100 : 0.005 });
      const label = `seed ${seed}`;
      if (method.exact) expect(outcome.status, label).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
      if (outcome.status === 'infeasible') expect(optimum, label).toBe(Infinity);
      if (!('solution' in outcome)) continue;
      expect(findFault(problem, outcome.solution), label).toBeUndefined();
      expect(outcome.lowerBound, label).toBeLessThanOrEqual(optimum);
      expect(Number.isInteger(outcome.lowerBound), label).toBe(true);
      if (outcome.status === 'optimal') expect(outcome.solution.cost, label).toBe(optimum);
    }
    expect(solved).toBe(PROBLEMS_PER_METHOD);
  });

  it('says in a sentence why it does not apply, and is then refused', () => {
    const problem = randomProblem(1, { jobs: 40, features: FEATURES });
    const refusal = method.whyNot(problem);
    if (!refusal) return expect(methodFor(method.name, [problem])).toBe(method);
    expect(refusal).toMatch(/^[A-Z].*\.$/);
    expect(() => methodFor(method.name, [problem])).toThrow(refusal);
  });
});

it('lists the methods when asked for one that does not exist', () => {
  expect(() => methodFor('magic', [])).toThrow(/no method "magic".*auto, search/);
});
