import { expect, test } from 'vitest';
import { moore } from '../../../../../shared/engine/one-machine/methods/moore';
import { seededRandom } from '../../../../../shared/engine/random';
import { randomProblem } from '../../support/random-problem';
import { expectProof, problemOf } from './exactness';

test('finds the fewest late jobs, whatever the rates and fees', () => {
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomProblem(seed, {
      goal: 'late-jobs',
      features: ['fee', 'window', 'zeroDuration', 'noDue', 'extremeDue'],
    });
    expect(moore.whyNot(problem)).toBeUndefined();
    expectProof(problem, moore);
  }
});

test('keeps deadlines that leave no choice about being late, or proves that it cannot', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seededRandom(seed);
    const jobs = Array.from({ length: 2 + random.below(5) }, () => {
      const [duration, date, kind] = [random.below(7), random.below(16), random.below(6)];
      if (kind === 0) return { duration, due: duration + date, deadline: duration + date };
      return kind === 1 ? { duration, due: -1, deadline: duration + date } : { duration, due: date };
    });
    const problem = problemOf('late-jobs', jobs);
    expect(moore.whyNot(problem)).toBeUndefined();
    expectProof(problem, moore);
  }
});

test('applies to another goal where one common fee is the only cost', () => {
  const withFees = (fees: number[]) =>
    problemOf(
      'tardiness',
      fees.map((lateFee, job) => ({ duration: 4 - job, due: 5, lateRate: 0, lateFee })),
    );
  expect(moore.whyNot(withFees([7, 7, 7]))).toBeUndefined();
  expectProof(withFees([7, 7, 7]), moore, 7);
  expect(moore.whyNot(withFees([7, 7, 8]))).toMatch(/number of late jobs/);
});

test('says why it does not apply', () => {
  expect(moore.whyNot(problemOf('late-jobs', [{ duration: 1, due: 3, release: 1 }]))).toMatch(/released later/);
  expect(moore.whyNot(problemOf('late-jobs', [{ duration: 1, due: 1, deadline: 2 }, { duration: 5 }]))).toMatch(
    /later deadline/,
  );
});
