import { describe, expect, it } from 'vitest';
import { auto } from '../../../../shared/engine/methods/auto';
import { methodFor } from '../../../../shared/engine/methods/registry';
import { search } from '../../../../shared/engine/methods/search';
import { cheapBound } from '../../../../shared/engine/one-machine/bounds/cheap-bound';
import { toJobArrays } from '../../../../shared/engine/one-machine/job-arrays';
import { GOALS, makeJob, type Problem } from '../../../../shared/engine/problem';
import { timeSequences } from '../../../../shared/engine/timing';
import { cheapestTiming, optimumByEnumeration } from '../support/enumeration';
import { FEATURES, randomProblem } from '../support/random-problem';
import { solveNow } from '../support/solve-now';

const X = Infinity;

function draw(seed: number, jobs: number) {
  const others = FEATURES.filter((_, index) => (Math.imul(seed, 0x9e3779b1) >>> (2 * index)) % 4 === 0);
  const features = [...others, 'changeovers', 'changeoverRate', 'forbiddenChange'] as const;
  return randomProblem(seed, { jobs, goal: GOALS[seed % 6] ?? 'jit', features });
}

function withTable(jobs: number, between: number[][]): Problem {
  const plain = randomProblem(1, { jobs, goal: 'jit', noIdle: false, features: [] });
  return {
    ...plain,
    jobs: plain.jobs.map((job, index) => ({ ...job, family: index % between.length })),
    changeovers: { initial: between.map(() => 0), between, rate: 2 },
  };
}

describe('priced and forbidden changeovers, against enumeration', () => {
  const cases = Array.from({ length: 200 }, (_, seed) => {
    const problem = draw(seed, 2 + (seed % 5));
    return { seed, problem, optimum: optimumByEnumeration(problem) };
  });

  it('are timed and priced in any sequence', () => {
    for (const { seed, problem } of cases) {
      const sequence = [...problem.jobs.keys()];
      const { cost, excess, starts } = timeSequences(problem, sequence);
      expect(excess > 0 ? Infinity : cost, `seed ${seed}`).toBe(cheapestTiming(problem, sequence));
      expect([cost, excess, toJobArrays(problem).horizon, ...starts].every(Number.isFinite)).toBe(true);
    }
  });

  it('keep the cheap bound true', () => {
    for (const { seed, problem, optimum } of cases) {
      expect(cheapBound(problem), `seed ${seed}`).toBeLessThanOrEqual(optimum);
    }
  });

  it('get a proof of the optimum, or of a conflict that names jobs', () => {
    for (const { seed, problem, optimum } of cases) {
      const outcome = solveNow(problem, auto, { timeLimitSeconds: 100 });
      const expected = optimum < X ? { status: 'optimal', lowerBound: optimum } : { status: 'infeasible' };
      expect(outcome, `seed ${seed}`).toMatchObject(expected);
      if (outcome.status === 'infeasible') expect(outcome.conflict.length, `seed ${seed}`).toBeGreaterThan(0);
    }
  });

  it('are searched to the optimum', () => {
    for (const { seed, problem, optimum } of cases.slice(0, 80).filter(({ optimum }) => optimum < X)) {
      const outcome = solveNow(problem, search, { timeLimitSeconds: 0.015 });
      expect(outcome, `seed ${seed}`).toMatchObject({ solution: { cost: optimum } });
    }
  });
});

describe('forbidden changes among many jobs', () => {
  const lightToDark = [
    [0, 1, X],
    [X, 0, 1],
    [X, X, 0],
  ];

  it.each(['edd', 'spt', 'mdd'])('make %s finish the families to which there is no way back', (name) => {
    expect(solveNow(withTable(90, lightToDark), methodFor(name, [])).status).toBe('feasible');
  });

  it.each([60, 600])('are avoided by the search of %i jobs, where one family must separate two others', (jobs) => {
    const problem = withTable(jobs, [
      [0, 1, X],
      [1, 0, 1],
      [X, 1, 0],
    ]);
    expect(solveNow(problem, search, { timeLimitSeconds: 0.1 }).status).toBe('feasible');
  });

  it('name a job of each of two families that can neither follow nor precede each other', () => {
    const problem = withTable(200, [
      [0, X],
      [X, 0],
    ]);
    const jobs = [...problem.jobs, makeJob({ duration: 1, deadline: 5000 })];
    expect(solveNow({ ...problem, jobs }, auto)).toMatchObject({
      status: 'infeasible',
      conflict: [0, 1].map((job) => ({ job, rules: [] })),
    });
  });
});
