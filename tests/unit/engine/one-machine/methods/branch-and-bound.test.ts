import { describe, expect, test } from 'vitest';
import { toJobArrays } from '../../../../../shared/engine/one-machine/job-arrays';
import type { Method } from '../../../../../shared/engine/method';
import { branchAndBound } from '../../../../../shared/engine/one-machine/methods/branch-and-bound';
import { TailCuts } from '../../../../../shared/engine/one-machine/methods/branch-and-bound/tail-cuts';
import { eliminate, freeLastJob } from '../../../../../shared/engine/one-machine/methods/branch-and-bound/elimination';
import { PartialOrder } from '../../../../../shared/engine/one-machine/methods/branch-and-bound/partial-order';
import { SearchTree } from '../../../../../shared/engine/one-machine/methods/branch-and-bound/search-tree';
import { subsetDp } from '../../../../../shared/engine/one-machine/methods/subset-dp';
import { totalWork, type Problem } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { runSteps } from '../../../../../shared/engine/steps';
import { lexicographic, shwimer } from '../../../../bench/branch-and-bound/baselines';
import { generateProblem } from '../../../../bench/branch-and-bound/generator';
import { randomProblem } from '../../support/random-problem';
import { expectProof, problemOf, runAlone } from './exactness';

/** With no first plan from the rules, which could hide a wrong cut. */
const treeAlone: Pick<Method, 'solve'> = {
  solve: (problem, run) => runSteps(new SearchTree(problem, run, new TailCuts(problem)).steps(), run),
};

/** Small numbers make ties, where a theorem is most easily misapplied. */
function tiedProblem(seed: number, count: number): Problem {
  const { below } = seededRandom(seed);
  const [hasFees, hasAfter, hasDeadlines] = [seed & 1, seed & 2, seed & 4];
  const jobs = Array.from({ length: count }, (_, job) => ({
    duration: below(6),
    due: below(3 * count) - 2,
    lateRate: below(4),
    lateFee: hasFees ? 3 * below(4) : 0,
    after: hasAfter && job > 0 && below(3) === 0 ? [below(job)] : [],
    deadline: hasDeadlines && below(4) === 0 ? 5 + below(2 * count) : Infinity,
  }));
  return problemOf('tardiness', jobs);
}

test.each(['tardiness', 'late-jobs'] as const)(
  'equals enumeration for %s, with fees, `after` and deadlines',
  (goal) => {
    for (let seed = 0; seed < 200; seed++) {
      const features = (
        ['fee', 'after', 'deadline', 'zeroDuration', 'zeroRate', 'noDue', 'extremeDue'] as const
      ).filter((_, bit) => (seed >> bit) & 1);
      const problem = randomProblem(seed, { goal, features });
      expect(branchAndBound.whyNot(problem)).toBeUndefined();
      expectProof(problem, treeAlone);
    }
  },
);

test('agrees with the subset programme on up to 12 jobs with many ties', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const problem = tiedProblem(seed, 4 + (seed % 9));
    expectProof(problem, treeAlone, runAlone(problem, subsetDp).cost);
  }
});

test("agrees with the paper's two baselines on its generator's problems", () => {
  for (let seed = 0; seed < 24; seed++) {
    const problem = generateProblem(8, [0.4, 0.6, 0.8][seed % 3], seed);
    const { cost } = lexicographic(problem, () => false);
    expect(shwimer(problem, () => false).cost).toBe(cost);
    expectProof(problem, branchAndBound, cost);
  }
});

test('lets a worse job go first when that frees a pressing one', () => {
  const problem = problemOf('tardiness', [
    { duration: 1, due: 0 },
    { duration: 2, due: 0 },
    { duration: 2, due: 0, lateRate: 100, after: [1] },
  ]);
  expect(runAlone(problem, treeAlone)).toMatchObject({ cost: 407, bound: 407, order: [1, 2, 0] });
});

test('keeps a long chain of `after` across more than 32 jobs', () => {
  const jobs = Array.from({ length: 70 }, (_, job) => ({
    duration: 1,
    due: 0,
    lateRate: job,
    after: job > 0 ? [job - 1] : [],
  }));
  expectProof(problemOf('tardiness', jobs), treeAlone, (69 * 70 * 71) / 3);
});

describe('the theorems cover the corollaries', () => {
  const pairs = Array.from({ length: 2000 }, (_, seed) => tiedProblem(8 * seed, 2));
  const prepare = (problem: Problem) => [toJobArrays(problem), new PartialOrder(toJobArrays(problem))] as const;

  test.each<[number, (problem: Problem) => boolean]>([
    [
      1,
      ({ jobs: [j, k] }) =>
        j.due <= Math.max(k.due, k.duration) && j.lateRate >= k.lateRate && j.duration <= k.duration,
    ],
    [2, ({ jobs: [j, k] }) => k.due >= j.duration && j.due <= k.due && j.lateRate >= k.lateRate],
    [3, ({ jobs: [j, k] }) => k.due >= j.duration + k.duration],
  ])('Corollary %i', (_, holds) => {
    const covered = pairs.filter(holds);
    expect(covered.length).toBeGreaterThan(50);
    for (const problem of covered) expect(eliminate(...prepare(problem)), JSON.stringify(problem)).toBe(true);
  });

  test('Corollary 4', () => {
    const covered = pairs.filter((problem) => problem.jobs[1].due >= totalWork(problem));
    expect(covered.length).toBeGreaterThan(50);
    for (const problem of covered) expect(freeLastJob(...prepare(problem))).toBeDefined();
  });
});

test('stopped at any point, it has a plan and a bound between which the optimum lies', () => {
  const problem = generateProblem(18, 0.8, 2);
  const optimum = runAlone(problem, subsetDp).cost;
  const results = [1, 2, 3].map((polls) => runAlone(problem, branchAndBound, polls));
  for (const { cost, bound } of results) {
    expect(cost).toBeLessThan(Infinity);
    expect(cost).toBeGreaterThanOrEqual(optimum);
    expect(bound).toBeLessThanOrEqual(optimum);
  }
  expect(results[1].bound).toBeGreaterThan(optimum / 2);
  expect(results[1].bound).toBeLessThan(optimum);
});

test('says why it does not apply', () => {
  expect(branchAndBound.whyNot(problemOf('jit', [{ duration: 1, due: 5 }]))).toMatch(/early/);
  expect(branchAndBound.whyNot(problemOf('max-lateness', [{ duration: 1, due: 5 }]))).toMatch(/worst lateness/);
  expect(branchAndBound.whyNot(problemOf('tardiness', Array(251).fill({ duration: 1, due: 5 })))).toMatch(
    /at most 250/,
  );
});
