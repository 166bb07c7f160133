import { expect, test } from 'vitest';
import { subsetDp } from '../../../../../shared/engine/one-machine/methods/subset-dp';
import { GOALS } from '../../../../../shared/engine/problem';
import { FEATURES, randomProblem } from '../../support/random-problem';
import { expectProof, problemOf, runAlone } from './exactness';

test("solves Cheng's six jobs: 884, in the order 3 1 2 4 5 6", () => {
  const dues = [74, 45, 11, 2, 15, 14];
  const problem = problemOf(
    'jit',
    [15, 27, 63, 71, 86, 99].map((duration, job) => ({ duration, due: dues[job] })),
    true,
  );
  expect(runAlone(problem, subsetDp)).toMatchObject({ cost: 884, bound: 884, order: [2, 0, 1, 3, 4, 5] });
});

test.each(GOALS)('equals enumeration for %s, under every rule that needs no waiting', (goal) => {
  for (let seed = 0; seed < 150; seed++) {
    const noIdle = goal === 'jit' || seed % 2 === 0;
    const allowed = FEATURES.filter(
      (feature) => feature !== 'changeovers' && (noIdle || !['release', 'pin'].includes(feature)),
    );
    const problem = randomProblem(seed, {
      goal,
      noIdle,
      features: allowed.filter((_, index) => (seed + index) % 3 === 0 || seed % 5 === 0),
    });
    expect(subsetDp.whyNot(problem)).toBeUndefined();
    expectProof(problem, subsetDp);
  }
});

test('applies where the machine may wait but no job can be early', () => {
  const problem = problemOf('jit', [
    { duration: 5, due: 5 },
    { duration: 2, due: 9, earlyRate: 0 },
  ]);
  expect(subsetDp.whyNot(problem)).toBeUndefined();
  expect(subsetDp.whyNot(problemOf('jit', [{ duration: 5, due: 6 }]))).toMatch(/waiting could save/);
});

test('finds the one free order of 16 jobs with times in seconds', () => {
  const durations = Array.from({ length: 16 }, (_, job) => 86_400 + 7919 * job);
  const sequence = durations.map((_, place) => (place * 7) % 16);
  const endOf = (job: number) =>
    sequence.slice(0, sequence.indexOf(job) + 1).reduce((sum, other) => sum + durations[other], 0);
  // One job is due a second late, so that the cost is not 0 and the table must be filled.
  const jobs = durations.map((duration, job) => ({ duration, due: endOf(job) + (job === 0 ? 1 : 0) }));
  expect(runAlone(problemOf('jit', jobs, true), subsetDp)).toMatchObject({ cost: 1, bound: 1, order: sequence });
});

test('refuses more than 25 jobs', () => {
  expect(subsetDp.whyNot(problemOf('tardiness', Array(25).fill({ duration: 1, due: 1 })))).toBeUndefined();
  expect(subsetDp.whyNot(problemOf('tardiness', Array(26).fill({ duration: 1, due: 1 })))).toMatch(/at most 25 jobs/);
});

test('stopped early, it leaves a plan and claims no proof', () => {
  const { cost, bound } = runAlone(problemOf('tardiness', Array(20).fill({ duration: 1, due: 0 })), subsetDp, 1);
  expect(cost).toBe(210);
  expect(bound).toBeLessThan(210);
});
