import { expect, it } from 'vitest';
import {
  changeoverRate,
  leastChangeoverCost,
  leastChangeovers,
} from '../../../../../shared/engine/one-machine/changeovers';
import { timeWindows } from '../../../../../shared/engine/one-machine/feasibility/time-windows';
import { toJobArrays } from '../../../../../shared/engine/one-machine/job-arrays';
import { batchBound } from '../../../../../shared/engine/one-machine/lagrangian/batches/batch-bound';
import { batchSteps } from '../../../../../shared/engine/one-machine/lagrangian/batches/batch-steps';
import { ChangeoverShares } from '../../../../../shared/engine/one-machine/lagrangian/batches/changeover-shares';
import { BoundTarget } from '../../../../../shared/engine/one-machine/lagrangian/bound-target';
import { tightEnds } from '../../../../../shared/engine/one-machine/lagrangian/end-windows';
import { linkForest } from '../../../../../shared/engine/one-machine/lagrangian/linked-ends';
import { boundByPrices } from '../../../../../shared/engine/one-machine/lagrangian/price-bound';
import { TimePrices } from '../../../../../shared/engine/one-machine/lagrangian/time-prices';
import type { Problem } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { largeProblem } from '../../../../bench/large-problem';
import { allOrders, optimumByEnumeration } from '../../support/enumeration';
import { FEATURES, randomProblem } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';

function finish<Result>(steps: Generator<void, Result, void>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The bounds by time prices and by batches, for each number of periods and then as a proof reports them. `cost` is that of some plan, or above. */
function bounds(problem: Problem, cost: number, periodCounts: number[]) {
  const jobs = toJobArrays(problem);
  const [occupied, windows, forest] = [
    timeWindows(problem).length,
    tightEnds(problem, jobs),
    linkForest(problem, jobs),
  ];
  const offset = changeoverRate(problem) * leastChangeovers(problem).reduce((sum, time) => sum + time);
  const run = testRun(problem);
  const target = new BoundTarget(run, cost + 1, leastChangeoverCost(problem));
  const tuned = finish(boundByPrices(jobs, occupied, windows, target, { span: 20, periodsPerJob: 1, forest }));
  const byPeriods = periodCounts.map((periods) => {
    const prices = new TimePrices(jobs, occupied, windows, periods, tuned, forest);
    return { byPrices: offset + prices.evaluate(), byBatches: offset + finish(batchBound(problem, occupied, prices)) };
  });
  const byPrices = run.bound();
  finish(batchSteps(problem, { jobs, occupied, windows, forest, prices: tuned }, target, run));
  return [...byPeriods, { byPrices, byBatches: run.bound() }];
}

it('never passes the optimum, under any rules and on periods of any length', () => {
  let gains = 0;
  for (let seed = 0; seed < 400; seed++) {
    const some = FEATURES.filter((_, index) => (Math.imul(seed, 0x9e3779b1) >>> (2 * index)) % 3 === 0);
    const goal = (['jit', 'tardiness', 'jit', 'late-jobs'] as const)[seed % 4];
    const problem = randomProblem(seed, { jobs: 4 + (seed % 3), goal, features: [...some, 'changeovers'] });
    const optimum = optimumByEnumeration(problem);
    if (optimum === Infinity) continue;
    for (const { byPrices, byBatches } of bounds(problem, optimum, [3, 12, 40, 1000])) {
      expect(byBatches, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (byBatches > byPrices) gains++;
    }
  }
  expect(gains).toBeGreaterThan(10);
});

it('lets no run of a family collect more than its changeover is worth, however long or idle', () => {
  const [JOBS, PERIODS] = [5, 30];
  let [shared, closest] = [0, -Infinity];
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const period = 1 + (seed % 4);
    const occupied = Float64Array.from({ length: JOBS }, () => random.below(seed % 3 ? 4 * period : 12));
    const favourites = occupied.map(() => random.below(PERIODS));
    const regret = new Float64Array(JOBS * PERIODS).map(
      (_, at) => (1 + (seed % 5)) * Math.abs((at % PERIODS) - favourites[Math.floor(at / PERIODS)]),
    );
    const prices = new Float64Array(PERIODS).map(() => 1 + random.below(4));
    const entry = prices.map(() => 10 + random.below(10));
    const ascent = new ChangeoverShares({
      occupied,
      regret,
      ceiling: occupied.map(() => Infinity),
      entry,
      prices,
      period,
    });
    for (let round = 0; round < 6; round++) {
      for (let first = 0; first < PERIODS; first++) ascent.chooseRents(first);
      for (let job = 0; job < JOBS; job++) ascent.raise(job, 2 ** round);
    }
    shared += ascent.shares.reduce((sum, share) => sum + share);
    const periodAt = (time: number): number => Math.floor(time / period);
    for (const order of allOrders(JOBS)) {
      // most[time] = the most that the run so far collects, less its changeover, if the machine is free from then.
      let most: number[] = [];
      for (const [place, job] of order.entries()) {
        const before = most;
        most = [];
        for (let end = 0; end < PERIODS * period; end++) {
          const arriving = place === 0 ? -entry[periodAt(end)] : (before[end - occupied[job]] ?? -Infinity);
          const collected = arriving + ascent.shares[job] - regret[job * PERIODS + periodAt(end)];
          closest = Math.max(closest, collected);
          most[end] = Math.max(collected, end > 0 ? most[end - 1] - prices[periodAt(end - 1)] : -Infinity);
        }
      }
    }
    expect(closest, `seed ${seed}`).toBeLessThanOrEqual(1e-9);
  }
  expect(closest).toBeGreaterThan(-1e-9);
  expect(shared / 60).toBeGreaterThan(5);
});

it('adds over a tenth to the time prices where families overload the machine', () => {
  const [{ byPrices, byBatches }] = bounds(largeProblem('every-rule', 200), 1_000_000, []);
  expect(byBatches).toBeGreaterThan(1.1 * byPrices);
});
