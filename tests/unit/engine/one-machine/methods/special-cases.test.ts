import { expect, test } from 'vitest';
import { specialCaseMethod } from '../../../../../shared/engine/one-machine/methods/special-cases';
import type { Goal } from '../../../../../shared/engine/problem';
import { seededRandom, type Random } from '../../../../../shared/engine/random';
import { randomProblem } from '../../support/random-problem';
import { expectProof, problemOf } from './exactness';

type DrawJob = (random: Random) => Parameters<typeof problemOf>[1][number];

const anyJob: DrawJob = ({ below }) => ({ duration: 1 + below(9), due: below(20) });

test.each<[string, Goal, DrawJob, string]>([
  ['the worst lateness', 'max-lateness', anyJob, 'edd'],
  ['the number of late jobs', 'late-jobs', anyJob, 'moore'],
  ['equal durations', 'tardiness', ({ below }) => ({ duration: 3, due: below(20) }), 'edd'],
  ['equal due dates', 'tardiness', ({ below }) => ({ duration: 1 + below(9), due: 12 }), 'spt'],
  ['dates that no job can meet', 'jit', ({ below }) => ({ duration: 5 + below(9), due: below(9) - 4 }), 'spt'],
  [
    'overdue jobs with any rates',
    'jit',
    ({ below }) => ({ duration: 1 + below(9), due: -below(9), lateRate: 1 + below(9) }),
    'wspt',
  ],
  ['a common date with one rate', 'jit', ({ below }) => ({ duration: 1 + below(9), due: 12 }), 'common-due-dp'],
  [
    'a common date for weighted tardiness',
    'tardiness',
    ({ below }) => ({ duration: 1 + below(9), due: 20, lateRate: 1 + below(9) }),
    'common-due-dp',
  ],
])('recognises %s at any size, and proves the optimum', (_, goal, drawJob, name) => {
  const draw = (seed: number, length: number) => {
    const random = seededRandom(seed);
    return problemOf(
      goal,
      Array.from({ length }, () => drawJob(random)),
    );
  };
  expect(specialCaseMethod(draw(0, 1000))?.name).toBe(name);
  for (let seed = 0; seed < 30; seed++) expectProof(draw(seed, 5), specialCaseMethod(draw(seed, 5))!);
});

test('takes due date order when it leaves only one job late, unless a cheaper job could be late instead', () => {
  const withRate = (lateRate: number) =>
    problemOf('tardiness', [
      { duration: 5, due: 5 },
      { duration: 2, due: 6, lateRate },
    ]);
  expect(specialCaseMethod(withRate(1))?.name).toBe('edd');
  expect(specialCaseMethod(withRate(3))?.name).not.toBe('edd');
});

test('leaves a common due date to other methods when its table would take long', () => {
  const jobs = Array.from({ length: 1000 }, (_, job) => ({ duration: 1 + (job % 20), due: 3000 }));
  expect(specialCaseMethod(problemOf('jit', jobs))).toBeUndefined();
});

test('whatever route it returns applies and proves the optimum', () => {
  let routes = 0;
  for (let seed = 0; seed < 1500; seed++) {
    const problem = randomProblem(seed);
    const method = specialCaseMethod(problem);
    if (!method) continue;
    routes++;
    expect(method.whyNot(problem)).toBeUndefined();
    expectProof(problem, method);
  }
  expect(routes).toBeGreaterThan(100);
});
