import { expect, it } from 'vitest';
import { auto } from '../../../../shared/engine/methods/auto';
import { limitsFor, PROOF_LIMITS } from '../../../../shared/engine/one-machine/lagrangian/limits';
import { subsetDp } from '../../../../shared/engine/one-machine/methods/subset-dp';
import { bytesPerProof, mostThreads, PROOF_BYTES } from '../../../../shared/engine/run/memory';
import { randomProblem } from '../support/random-problem';
import { testRun } from '../support/solve-now';

const centres = (count: number, jobs: number) =>
  Array.from({ length: count }, (_, seed) => randomProblem(seed, { jobs, features: [] }));

it('gives each of four proofs that run side by side a quarter of the tables', () => {
  const run = { ...testRun(randomProblem(1)), memoryBytes: bytesPerProof(20, 4) };
  expect(limitsFor(run).arcs).toBe(PROOF_LIMITS.arcs / 4);
});

it('runs no more tables of subsets side by side than fit', () => {
  expect(mostThreads(centres(20, 24), subsetDp) * 8 * 2 ** 24).toBeLessThanOrEqual(PROOF_BYTES);
  expect(mostThreads(centres(20, 15), subsetDp)).toBeGreaterThan(8);
});

it('copies a very large request to fewer threads, but keeps a search and a proof', () => {
  const [large] = centres(1, 1000);
  expect(mostThreads([large], auto)).toBeGreaterThan(8);
  expect(mostThreads(new Array<typeof large>(200).fill(large), auto)).toBe(2);
});
