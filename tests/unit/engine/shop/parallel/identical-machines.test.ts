import { describe, expect, it } from 'vitest';
import { jobCost } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import type { ShopProblem } from '../../../../../shared/engine/shop-problem';
import { branchAndPriceSteps } from '../../../../../shared/engine/shop/parallel/branch-and-price';
import { hasIdenticalMachines, parallelProblem } from '../../../../../shared/engine/shop/parallel/identical-machines';
import { listSearchSteps } from '../../../../../shared/engine/shop/parallel/list-search';
import { runSteps } from '../../../../../shared/engine/steps';
import { testRun } from '../../support/solve-now';
import { plainShop } from '../plain-shop';

function randomProblem(seed: number): ShopProblem {
  const { below } = seededRandom(seed);
  const [count, on, longest] = [3 + below(7), [0, 1, 2, 3].slice(0, 2 + below(3)), 2 + below(20)];
  const rows = Array.from({ length: count }, () => ({
    on,
    duration: 1 + below(longest),
    due: below(12) === 0 ? Infinity : below(Math.ceil((count * longest) / on.length / 2) + 2) - 1,
    lateRate: below(6),
    lateFee: seed % 3 === 0 ? below(20) : 0,
  }));
  return plainShop('tardiness', rows);
}

/** Over every split of the jobs among the machines, and every sequence on each. */
function optimumBySubsets({ jobs, shop }: ShopProblem): number {
  const alone = [0];
  for (let set = 1; set < 1 << jobs.length; set++) {
    const members = [...jobs.keys()].filter((job) => set & (1 << job));
    const end = members.reduce((sum, job) => sum + jobs[job].duration, 0);
    alone[set] = Math.min(...members.map((job) => alone[set ^ (1 << job)] + jobCost('tardiness', jobs[job], end)));
  }
  const withOneMore = (costs: number[]) =>
    costs.map((least, set) => {
      for (let part = set; part > 0; part = (part - 1) & set) least = Math.min(least, alone[part] + costs[set ^ part]);
      return least;
    });
  return shop.machines.slice(1).reduce(withOneMore, alone).at(-1)!;
}

describe('identical machines', () => {
  it('are told from a shop with a slower machine, a release or a route', () => {
    const row = { on: [0, 1], duration: 2, due: 1 };
    expect(hasIdenticalMachines(plainShop('tardiness', [row, row]))).toBe(true);
    for (const other of [{ on: [0] }, { release: 1 }, { after: [0] }, { deadline: 9 }, { duration: 0 }])
      expect(hasIdenticalMachines(plainShop('tardiness', [row, { ...row, ...other }]))).toBe(false);
  });

  it('get the optimum of enumeration from the list search', () => {
    for (let seed = 0; seed < 100; seed++) {
      const problem = randomProblem(seed);
      const run = testRun(problem, { polls: 5 });
      runSteps(listSearchSteps(parallelProblem(problem, run), run), run);
      expect(run.bestCost(), `seed ${seed}`).toBe(optimumBySubsets(problem));
    }
  });

  it('get no bound above the optimum from branch and price, even if it is shown no better plan', () => {
    for (let seed = 0; seed < 400; seed++) {
      const problem = randomProblem(seed);
      const optimum = optimumBySubsets(problem);
      // The proof believes in a plan that costs one more. It must come upon the optimum before it is through.
      const real = testRun(problem);
      const run = { ...real, bestCost: () => (real.bestCost() === optimum ? optimum : optimum + 1) };
      runSteps(branchAndPriceSteps(parallelProblem(problem, run), run, { anneals: false }), run);
      expect([real.bestCost(), real.bound()], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });
});
