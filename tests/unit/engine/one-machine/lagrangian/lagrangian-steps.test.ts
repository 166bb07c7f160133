import { describe, expect, it } from 'vitest';
import { toJobArrays } from '../../../../../shared/engine/one-machine/job-arrays';
import { subsetDp } from '../../../../../shared/engine/one-machine/methods/subset-dp';
import type { Problem } from '../../../../../shared/engine/problem';
import { allowedEnds } from '../../../../../shared/engine/one-machine/lagrangian/end-windows';
import { BoundTarget } from '../../../../../shared/engine/one-machine/lagrangian/bound-target';
import { PROOF_LIMITS } from '../../../../../shared/engine/one-machine/lagrangian/limits';
import { linkForest } from '../../../../../shared/engine/one-machine/lagrangian/linked-ends';
import { boundByPrices } from '../../../../../shared/engine/one-machine/lagrangian/price-bound';
import { lagrangianSteps } from '../../../../../shared/engine/one-machine/lagrangian/lagrangian-steps';
import { Sublimation } from '../../../../../shared/engine/one-machine/lagrangian/sublimation';
import { TimeGrid } from '../../../../../shared/engine/one-machine/lagrangian/time-grid';
import { PROOF_BYTES } from '../../../../../shared/engine/run/memory';
import { runSteps } from '../../../../../shared/engine/steps';
import { largeProblem } from '../../../../bench/large-problem';
import { optimumByEnumeration } from '../../support/enumeration';
import { FEATURES, inFinerTime, randomProblem, type ProblemOptions } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';

const SUMMED_GOALS = ['jit', 'tardiness', 'jit', 'late-jobs'] as const;
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const draw = (seed: number, options: ProblemOptions = {}) =>
  randomProblem(seed, { goal: SUMMED_GOALS[seed % SUMMED_GOALS.length], ...options });
const takesTime = (problem: Problem) => problem.jobs.every((job) => job.duration > 0);
const someRules = (seed: number) =>
  FEATURES.filter(
    (feature, index) => feature !== 'zeroDuration' && (Math.imul(seed, 0x9e3779b1) >>> (2 * index)) % 4 === 0,
  );

/** No search and no first plan: the proof has to find the optimum itself. */
function proveAlone(problem: Problem, limits = PROOF_LIMITS, memoryBytes = PROOF_BYTES) {
  const run = { ...testRun(problem), memoryBytes };
  runSteps(lagrangianSteps(problem, run, limits), run);
  return run;
}

/** Claims a plan just above the optimum, so that pruning is at its sharpest and the optimum must still survive it. */
function runJustAbove(problem: Problem, optimum: number) {
  const run = testRun(problem);
  return { ...run, bestCost: () => Math.min(run.bestCost(), optimum + 1) };
}

/** Sublimation from zero multipliers, without the prices that settle most small problems before it starts. */
function sublimate(problem: Problem, tick: number, run = testRun(problem), limits = PROOF_LIMITS) {
  const jobs = toJobArrays(problem);
  const windows = allowedEnds(jobs);
  const grid = new TimeGrid(problem, jobs, windows, tick);
  if (grid.count === 0 || windows.earliest.some((end, job) => end > windows.latest[job])) return undefined;
  const target = new BoundTarget(run, 100_000, grid.offset);
  runSteps(new Sublimation(grid, () => {}, run, limits).prove(new Float64Array(grid.count + 1), target), run);
  return run;
}

describe('the proof, against enumeration', () => {
  const cases = seeds(500).map((seed) => {
    const features = seed < 400 ? undefined : ([...someRules(seed), 'changeovers', 'changeoverRate'] as const);
    const problem = draw(seed, { jobs: 3 + (seed % 4), features });
    return { seed, problem, optimum: optimumByEnumeration(problem) };
  });

  it('finds and proves the optimum, or that there is no plan, with no head start', () => {
    for (const { seed, problem, optimum } of cases) {
      const run = proveAlone(problem);
      expect([run.bound(), run.bestCost()], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });

  it('never prunes the optimum when the best plan is only just dearer', () => {
    for (const { seed, problem, optimum } of cases.filter(({ problem }) => takesTime(problem))) {
      const run = runJustAbove(problem, optimum);
      runSteps(lagrangianSteps(problem, run), run);
      expect([run.bound(), run.best()?.cost ?? Infinity], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });

  it('proves the optimum by sublimation alone', () => {
    for (const { seed, problem, optimum } of cases.filter(({ problem }) => takesTime(problem))) {
      // Only a job with no allowed end leaves no grid.
      expect(sublimate(problem, 1)?.bound() ?? Infinity, `seed ${seed}`).toBe(optimum);
    }
  });

  it('keeps the bound true on a coarse grid, where short jobs drop out', () => {
    let positive = 0;
    for (const { seed, problem, optimum } of cases) {
      const bound = sublimate(problem, 2 + (seed % 3))?.bound() ?? 0;
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (bound > 0) positive++;
    }
    expect(positive).toBeGreaterThan(cases.length / 3);
  });

  it('keeps the bound true when the graphs hit their memory cap', () => {
    for (const { seed, problem, optimum } of cases) {
      const limits = { ...PROOF_LIMITS, nodes: 10 + (seed % 60), arcs: 20 + (seed % 150) };
      expect(sublimate(problem, 1, testRun(problem), limits)?.bound() ?? 0, `seed ${seed}`).toBeLessThanOrEqual(
        optimum,
      );
    }
  });

  it('keeps a true and useful bound when times are too fine for the grid', () => {
    let [bounds, optima] = [0, 0];
    for (const { seed, problem, optimum } of cases
      .filter(({ problem }) => problem.goal !== 'late-jobs')
      .slice(0, 100)) {
      const bound = proveAlone(inFinerTime(problem, 1009), { ...PROOF_LIMITS, slots: 20_000 }, 100_000).bound();
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(1009 * optimum);
      if (optimum < Infinity) [bounds, optima] = [bounds + Math.max(0, bound), optima + 1009 * optimum];
    }
    expect(bounds / optima).toBeGreaterThan(0.85);
  });

  it('never prices linked jobs into a bound above the optimum, nor narrows their ends past it', () => {
    let [alone, together] = [0, 0];
    for (const seed of seeds(300)) {
      const problem = draw(seed, { jobs: 6, features: [...someRules(seed), 'after', 'zeroDuration'] });
      const optimum = optimumByEnumeration(problem);
      if (optimum === Infinity) continue;
      const jobs = toJobArrays(problem);
      const [plain, linked] = [[], linkForest(problem, jobs)].map((forest) => {
        const run = runJustAbove(problem, optimum);
        const effort = { span: 20, periodsPerJob: 8, forest };
        const steps = boundByPrices(jobs, jobs.duration, allowedEnds(jobs), new BoundTarget(run, Infinity), effort);
        while (!steps.next().done);
        return run.bound();
      });
      expect(linked, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      [alone, together] = [alone + plain, together + linked];
    }
    expect(together).toBeGreaterThan(1.05 * alone);
  });

  it('never prices machine time into a bound above the optimum', () => {
    for (const { seed, problem, optimum } of cases.filter(({ optimum }) => optimum < Infinity)) {
      const jobs = toJobArrays(problem);
      const run = runJustAbove(problem, optimum);
      const patience = { span: 20, periodsPerJob: 8 };
      const steps = boundByPrices(jobs, jobs.duration, allowedEnds(jobs), new BoundTarget(run, Infinity), patience);
      while (!steps.next().done);
      expect(run.bound(), `seed ${seed}`).toBeLessThanOrEqual(optimum);
    }
  });
});

describe('the proof, past the reach of enumeration', () => {
  it('agrees with the programme over subsets on 14 jobs that never wait', () => {
    let compared = 0;
    for (const seed of seeds(120)) {
      const problem = draw(seed, { jobs: 14, noIdle: true, features: someRules(seed) });
      if (subsetDp.whyNot(problem)) continue;
      const reference = testRun(problem);
      subsetDp.solve(problem, reference);
      const run = runJustAbove(problem, reference.bestCost());
      runSteps(lagrangianSteps(problem, run), run);
      expect(run.bound(), `seed ${seed}`).toBe(reference.bestCost());
      compared++;
    }
    expect(compared).toBeGreaterThan(30);
  });

  it('turns prices into a plan near their bound on 600 jobs, with no search', () => {
    const problem = largeProblem('jit', 600);
    const run = proveAlone(problem, { ...PROOF_LIMITS, slots: 1 });
    expect(run.bestCost()).toBeLessThan(1.25 * run.bound());
  });
});
