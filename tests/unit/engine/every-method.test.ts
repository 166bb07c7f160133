import { describe, expect, it } from 'vitest';
import { findFault } from '../../../shared/engine/checker/find-fault';
import type { Method } from '../../../shared/engine/method';
import { METHODS, methodFor } from '../../../shared/engine/methods/registry';
import type { Problem } from '../../../shared/engine/problem';
import { isShop } from '../../../shared/engine/shop-problem';
import { optimumByEnumeration } from './support/enumeration';
import { FEATURES, randomProblem } from './support/random-problem';
import { randomShopProblem } from './support/random-shop-problem';
import { shopOptimumByEnumeration } from './support/shop-enumeration';
import { solveNow } from './support/solve-now';

const PROBLEMS_PER_METHOD = 120;
const PAPERS = ['fee', 'after', 'zeroRate', 'unitRates', 'extremeDue', 'commonDue'] as const;

/** Every other problem keeps to what the papers allow, or few would suit their methods. */
function oneMachineProblem(seed: number) {
  const features = (seed % 2 ? FEATURES : PAPERS).filter(
    (_, index) => (Math.imul(seed, 0x9e3779b1) >>> (8 + 2 * index)) % 3 === 0,
  );
  return randomProblem(seed, { features });
}

const KINDS = [
  { kind: 'one machine', problemFor: oneMachineProblem },
  { kind: 'shops', problemFor: (seed: number): Problem => randomShopProblem(seed) },
];

function suitedProblems(method: Method, problemFor: (seed: number) => Problem) {
  const suited: { seed: number; problem: Problem }[] = [];
  for (let seed = 0; suited.length < PROBLEMS_PER_METHOD && seed < 100 * (suited.length + 2); seed++) {
    const problem = problemFor(seed);
    if (!method.whyNot(problem)) suited.push({ seed, problem });
  }
  return suited;
}

/** Whether any sequences that keep `after` make a plan, so that no method has an excuse for finding none. */
function isAlwaysFeasible({ jobs, noIdle, changeovers, shop }: Problem) {
  const tables = [changeovers, ...(shop?.machines.map((machine) => machine.changeovers) ?? [])];
  return (
    jobs.every((job) => job.deadline === Infinity && !(noIdle && job.release > 0)) &&
    !shop?.operations.some(({ pin }) => pin !== undefined) &&
    !tables.some((table) => table && [table.initial, ...table.between].flat().includes(Infinity))
  );
}

describe.each(METHODS)('$name', (method) => {
  const cases = KINDS.map(({ kind, problemFor }) => ({ kind, suited: suitedProblems(method, problemFor) })).filter(
    ({ suited }) => suited.length > 0,
  );

  it('applies to some problems', () => expect(cases).not.toEqual([]));

  it.each(cases)(
    'gives checked plans and true bounds on $kind, and the optimum if it is exact or says so',
    ({ suited }) => {
      expect(suited).toHaveLength(PROBLEMS_PER_METHOD);
      let [feasible, planned] = [0, 0];
      for (const { seed, problem } of suited) {
        const optimum = isShop(problem) ? shopOptimumByEnumeration(problem) : optimumByEnumeration(problem);
        const outcome = solveNow(problem, method, { seed, timeLimitSeconds: method.exact ? 100 : 0.005 });
        const label = `seed ${seed}`;
        if (method.exact) expect(outcome.status, label).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
        if (outcome.status === 'infeasible') expect(optimum, label).toBe(Infinity);
        if (isAlwaysFeasible(problem)) expect(outcome, label).toHaveProperty('solution');
        if (optimum < Infinity) feasible++;
        if (!('solution' in outcome)) continue;
        planned++;
        expect(findFault(problem, outcome.solution), label).toBeUndefined();
        expect(outcome.lowerBound, label).toBeLessThanOrEqual(optimum);
        expect(Number.isInteger(outcome.lowerBound), label).toBe(true);
        if (outcome.status === 'optimal') expect(outcome.solution.cost, label).toBe(optimum);
      }
      expect(planned / feasible).toBeGreaterThan(method.improves ? 0.95 : 0.7);
    },
  );

  it.each([
    ['one machine', randomProblem(1, { jobs: 40, features: FEATURES })],
    ['a shop', randomShopProblem(1, { jobs: 150 })],
  ])('says in a sentence why it does not apply to %s, and is then refused', (_, problem) => {
    const refusal = method.whyNot(problem);
    if (!refusal) return expect(methodFor(method.name, [problem])).toBe(method);
    expect(refusal).toMatch(/^[A-Z].*\.$/);
    expect(() => methodFor(method.name, [problem])).toThrow(refusal);
  });
});

it('lists the methods when asked for one that does not exist', () => {
  expect(() => methodFor('magic', [])).toThrow(/no method "magic".*auto, search/);
});
