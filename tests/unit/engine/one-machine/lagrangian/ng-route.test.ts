import { describe, expect, it } from 'vitest';
import { toJobArrays } from '../../../../../shared/engine/one-machine/job-arrays';
import { BoundTarget } from '../../../../../shared/engine/one-machine/lagrangian/bound-target';
import { allowedEnds } from '../../../../../shared/engine/one-machine/lagrangian/end-windows';
import { latestFinish } from '../../../../../shared/engine/one-machine/lagrangian/latest-finish';
import { JobMemory } from '../../../../../shared/engine/one-machine/lagrangian/ng-route/job-memory';
import { NgRelaxation } from '../../../../../shared/engine/one-machine/lagrangian/ng-route/ng-relaxation';
import { PathCompletions } from '../../../../../shared/engine/one-machine/lagrangian/ng-route/path-completions';
import { PathModel } from '../../../../../shared/engine/one-machine/lagrangian/ng-route/path-model';
import {
  PrecedencePrices,
  precedencePriceCount,
} from '../../../../../shared/engine/one-machine/lagrangian/ng-route/precedence-prices';
import { routeSteps } from '../../../../../shared/engine/one-machine/lagrangian/ng-route/route-steps';
import {
  FIRST_STAGE,
  nextStage,
  SECOND_STAGE,
  ticksFor,
  type Stage,
} from '../../../../../shared/engine/one-machine/lagrangian/ng-route/stages';
import { beamSteps } from '../../../../../shared/engine/one-machine/subset-labelling/cheapest-sequence';
import { changeoverTime, makeJob, totalWork, type Problem } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { PROOF_BYTES } from '../../../../../shared/engine/run/memory';
import { firstSteps, runSteps } from '../../../../../shared/engine/steps';
import { finish } from '../../support/finish';
import { optimumByEnumeration } from '../../support/enumeration';
import { FEATURES, randomProblem } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';

const SUMMED_GOALS = ['jit', 'tardiness', 'jit', 'late-jobs'] as const;

const cases = Array.from({ length: 400 }, (_, seed) => {
  const some = FEATURES.filter((_, index) => (Math.imul(seed, 0x9e3779b1) >>> (2 * index)) % 3 === 0);
  const features = seed % 3 === 0 ? some : ([...some, 'changeovers'] as const);
  const problem = randomProblem(seed, { jobs: 3 + (seed % 4), goal: SUMMED_GOALS[(seed >> 2) % 4], features });
  const jobs = toJobArrays(problem);
  return { seed, problem, jobs, windows: allowedEnds(jobs), optimum: optimumByEnumeration(problem) };
}).filter(({ windows }) => windows.earliest.every((end, job) => end <= windows.latest[job]));

/** Exact searches along a plain subgradient ascent, with narrow lists and long ticks as the seed has it. */
function* exactSearches({ seed, problem, jobs, windows }: (typeof cases)[number], searches: number) {
  const random = seededRandom(seed);
  const model = new PathModel(problem, jobs, windows, [1, 1, 2, 3][random.below(4)]);
  const memory = new JobMemory(windows.earliest);
  const precedence = new PrecedencePrices(problem, model, windows.earliest);
  const resolution = { shift: 0, width: [1, 2, 3, 50][random.below(4)], isExact: true };
  const relaxation = new NgRelaxation(model, memory, precedence, resolution);
  const point = new Float64Array(jobs.count + precedencePriceCount(problem)).map(() => random.below(4));
  const slope = point.slice();
  for (let search = 0; search < searches; search++) {
    const completions = new PathCompletions(model, memory, precedence, point);
    const bound = finish(relaxation.evaluate(point, slope, completions.read));
    yield { bound, completions, isLast: search === searches - 1 };
    memory.learnCycles(relaxation.path, 6);
    slope.forEach((rise, index) => (point[index] += (Math.max(-3, rise) * 10) / (2 + search)));
  }
}

describe('ng-routes, against enumeration', () => {
  it('give a true bound at any multipliers, tick and list length', () => {
    let [bounds, optima] = [0, 0];
    for (const each of cases) {
      const best = Math.max(...Array.from(exactSearches(each, 40), ({ bound }) => bound));
      expect(best, `seed ${each.seed}`).toBeLessThanOrEqual(each.optimum);
      if (each.optimum < Infinity) [bounds, optima] = [bounds + Math.max(0, best), optima + each.optimum];
    }
    expect(bounds / optima).toBeGreaterThan(0.6);
  });

  it('never lead the programme over subsets past the optimum, however narrow its beam', () => {
    for (const each of cases) {
      const { seed, problem, optimum } = each;
      for (const { completions, isLast } of exactSearches(each, 1 + (seed % 30))) {
        for (const width of isLast ? [1, 2, 1000] : []) {
          const run = testRun(problem);
          const justAbove = { ...run, bestCost: () => Math.min(run.bestCost(), optimum + 1) };
          finish(beamSteps(problem, justAbove, completions, width));
          expect(run.bound(), `seed ${seed}`).toBeLessThanOrEqual(optimum);
          if (width > 2) expect([run.bound(), run.bestCost()], `seed ${seed}`).toEqual([optimum, optimum]);
        }
      }
    }
  });

  it('find and prove the optimum, or that there is no plan, by themselves', () => {
    for (const { seed, problem, jobs, windows, optimum } of cases.slice(0, 150)) {
      const run = testRun(problem);
      runSteps(routeSteps(problem, jobs, windows, new BoundTarget(run, 100_000), run), run);
      expect([run.bound(), run.bestCost()], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });

  it('do the same when the time limit hurries their tuning', () => {
    for (const { seed, problem, jobs, windows, optimum } of cases.slice(150, 220)) {
      let looks = 0;
      const run = { ...testRun(problem), elapsedShare: () => 1 - 0.4 * 0.98 ** looks++ };
      runSteps(routeSteps(problem, jobs, windows, new BoundTarget(run, 100_000), run), run);
      expect([run.bound(), run.bestCost()], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });
});

it('looks at whole units of time from the second stage on, where jobs must fill the time between pins', () => {
  const jobs = Array.from({ length: 50 }, (_, row) =>
    makeJob({ duration: 3001 + row, due: 0, ...(row === 1 && { release: 3001, deadline: 6003 }) }),
  );
  const problem: Problem = { goal: 'tardiness', noIdle: true, jobs };
  const ticks = (stage: Stage) => ticksFor(problem, allowedEnds(toJobArrays(problem)), stage, PROOF_BYTES);
  expect(ticks(FIRST_STAGE)?.exact).toBeGreaterThan(1);
  expect(ticks(SECOND_STAGE)?.quick).toBeGreaterThan(1);
  expect(ticks(SECOND_STAGE)?.exact).toBe(1);
});

it('takes shorter ticks in place of a longer memory, while rounding is most of the gap', () => {
  const after = (byRounding: number) =>
    nextStage(SECOND_STAGE, { byBuckets: 0.01, byCycles: 0.06, byRounding, isQuick: false });
  expect(after(0.04)).toMatchObject({ fineness: 2, neighbours: SECOND_STAGE.neighbours });
  expect(after(0.02).fineness).toBe(1);
  expect(after(0.02).neighbours).toBeGreaterThan(SECOND_STAGE.neighbours);
});

it('bounds more jobs than there are bits, close under the sum of their separate days', () => {
  const DAY = 100;
  const changeovers = {
    initial: [2, 2, 2],
    between: [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 2))),
  };
  const later = ({ jobs }: Problem, by: number): Problem => ({
    goal: 'jit',
    noIdle: false,
    changeovers,
    jobs: jobs.map((job) => {
      const [release, earlyBefore, due, deadline] = [0, job.earlyBefore, job.due, DAY - 10].map((time) => time + by);
      return { ...job, release, earlyBefore, due, deadline };
    }),
  });
  // Each day's jobs must run within it, and the gap before it hides the changeover to the first.
  const days = Array.from({ length: 20 }, (_, seed) =>
    randomProblem(seed, { jobs: 5, goal: 'jit', features: ['changeovers', 'window', 'zeroDuration'] }),
  );
  const optimum = days.reduce((sum, day) => sum + optimumByEnumeration(later(day, 10)), 0);
  const problem = { ...later(days[0], 0), jobs: days.flatMap((day, index) => later(day, 10 + DAY * index).jobs) };
  const jobs = toJobArrays(problem);
  const run = testRun(problem);
  const justAbove = { ...run, bestCost: () => Math.min(run.bestCost(), optimum + 1) };
  const steps = routeSteps(problem, jobs, allowedEnds(jobs), new BoundTarget(justAbove, Infinity), justAbove);
  finish(firstSteps(steps, 400));
  expect(run.bound()).toBeLessThanOrEqual(optimum);
  expect(run.bound()).toBeGreaterThan(0.95 * optimum);
});

it('knows a latest finish that no sequence without waiting passes', () => {
  for (let seed = 0; seed < 100; seed++) {
    const problem = randomProblem(seed, { jobs: 5, noIdle: true, features: ['changeovers'] });
    const longestAfter = (last: number, left: number[]): number =>
      Math.max(
        0,
        ...left.map(
          (job) =>
            changeoverTime(problem, last, job) +
            longestAfter(
              job,
              left.filter((other) => other !== job),
            ),
        ),
      );
    expect(latestFinish(problem), `seed ${seed}`).toBeGreaterThanOrEqual(
      totalWork(problem) + longestAfter(-1, [0, 1, 2, 3, 4]),
    );
  }
});
