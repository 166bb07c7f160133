import { expect, it } from 'vitest';
import { PricedSequences } from '../../../../../shared/engine/one-machine/lagrangian/priced-sequences';
import { makeJob, type Problem } from '../../../../../shared/engine/problem';
import { runSteps } from '../../../../../shared/engine/steps';
import { testRun } from '../../support/solve-now';

const JOBS = 500;
/** All are late from the start, so by Smith's rule the best sequence is the given one. */
const problem: Problem = {
  goal: 'tardiness',
  noIdle: false,
  jobs: Array.from({ length: JOBS }, (_, job) => makeJob({ duration: 1, due: 0, lateRate: JOBS - job })),
};
const OPTIMUM = (JOBS * (JOBS + 1) * (JOBS + 2)) / 6;
const withPairsSwapped = (pairs: number) => Array.from({ length: JOBS }, (_, at) => (at < 2 * pairs ? at ^ 1 : at));

it('offers the sequence of the ends that prices pick', () => {
  const run = testRun(problem);
  new PricedSequences(problem, run).offer({ cheapestEnd: Float64Array.from(withPairsSwapped(5)) });
  expect(run.bestCost()).toBe(OPTIMUM + 5);
});

it('searches a sequence that has lost narrowly to the best plan', () => {
  const run = testRun(problem);
  run.offer(withPairsSwapped(1));
  const sequences = new PricedSequences(problem, run);
  sequences.offer({ cheapestEnd: Float64Array.from(withPairsSwapped(5)) });
  expect(run.bestCost()).toBe(OPTIMUM + 1);
  runSteps(sequences.polish(), run);
  expect(run.bestCost()).toBe(OPTIMUM);
});
