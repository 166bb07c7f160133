import { describe, expect, test } from 'vitest';
import { commonDueDp, commonDueWork } from '../../../../../shared/engine/one-machine/methods/common-due-date';
import type { Job, Problem } from '../../../../../shared/engine/problem';
import { seededRandom, type Random } from '../../../../../shared/engine/random';
import { randomProblem } from '../../support/random-problem';
import { expectProof, problemOf, runAlone } from './exactness';

type Rated = Pick<Job, 'duration' | 'earlyRate' | 'lateRate'>;

/** Draws what a problem's jobs have in common, and returns the way to draw one of them. */
type Kind = (random: Random) => () => Rated;

const rated = (duration: number, earlyRate: number, lateRate = earlyRate): Rated => ({ duration, earlyRate, lateRate });

const KINDS: Record<string, Kind> = {
  'one rate per job':
    ({ below }) =>
    () =>
      rated(below(9), below(6)),
  'durations with a common divisor':
    ({ below }) =>
    () =>
      rated(3 * below(4), below(6)),
  'one early and one late rate for all': ({ below }) => {
    const [early, late] = [below(4), below(4)];
    return () => rated(below(9), early, late);
  },
  'separate rates that rank the jobs alike':
    ({ below }) =>
    () => {
      const [duration, rank] = [1 + below(6), below(4)];
      return rated(duration, duration * (rank >> 1), duration * (1 + rank * rank));
    },
  'late costs only':
    ({ below }) =>
    () =>
      rated(below(9), 0, below(6)),
  'equal durations with one rate per job': ({ below }) => {
    const duration = 1 + below(4);
    return () => rated(duration, below(9));
  },
  'equal durations with any rates': ({ below }) => {
    const duration = 1 + below(4);
    return () => rated(duration, below(9), below(9));
  },
  'rates in proportion to durations': ({ below }) => {
    const [early, late] = [below(4), below(4)];
    return () => {
      const duration = below(9);
      return rated(duration, early * duration, late * duration);
    };
  },
};

function commonDueProblem(kind: Kind, seed: number, count = 1 + (seed % 5), looseness = 1.2): Problem {
  const random = seededRandom(seed);
  const jobs = Array.from({ length: count }, kind(random));
  const due = random.below(looseness * jobs.reduce((sum, job) => sum + job.duration, 3)) - 1;
  return problemOf(
    'jit',
    jobs.map((job) => ({ ...job, due })),
    seed % 3 === 0,
  );
}

const withDue = (due: number, jobs: Rated[], noIdle = false) =>
  problemOf(
    'jit',
    jobs.map((job) => ({ ...job, due })),
    noIdle,
  );

test.each(Object.keys(KINDS))('equals enumeration with %s', (kind) => {
  for (let seed = 0; seed < 150; seed++) {
    const problem = commonDueProblem(KINDS[kind], seed);
    expect(commonDueDp.whyNot(problem), `seed ${seed}`).toBeUndefined();
    expectProof(problem, commonDueDp);
  }
});

test('equals enumeration on any problem that it accepts', () => {
  const problems = Array.from({ length: 600 }, (_, seed) =>
    randomProblem(seed, {
      goal: seed % 4 === 0 ? 'tardiness' : 'jit',
      features: ['commonDue', (['noDue', 'window', 'zeroRate', 'deadline', 'unitRates'] as const)[seed % 5]],
    }),
  ).filter((problem) => !commonDueDp.whyNot(problem));
  expect(problems.length).toBeGreaterThan(200);
  for (const problem of problems) expectProof(problem, commonDueDp);
});

describe('the examples', () => {
  const three = [rated(8, 5), rated(10, 7), rated(4, 3)];

  test("the paper's three jobs cost 68 when they start at 1, and 71 from 0", () => {
    expect(runAlone(withDue(15, three), commonDueDp)).toMatchObject({
      bound: 68,
      order: [1, 2, 0],
      starts: [1, 11, 15],
    });
    expect(runAlone(withDue(15, three, true), commonDueDp)).toMatchObject({ bound: 71, order: [1, 0, 2] });
  });

  test('a job may run across the due date', () => {
    const problem = withDue(13, [rated(7, 2), rated(4, 9), rated(8, 2), rated(12, 6), rated(2, 1)]);
    expect(runAlone(problem, commonDueDp)).toMatchObject({ bound: 102, order: [3, 1, 4, 0, 2] });
  });

  test('with rates equal to durations the longest goes first, not last as the paper ends by saying', () => {
    expectProof(withDue(8, [rated(4, 4), rated(3, 3), rated(4, 4)]), commonDueDp, 25);
  });
});

describe('the polynomial cases', () => {
  test.each(['equal durations with one rate per job', 'rates in proportion to durations'])(
    'need no table with %s',
    (kind) => {
      for (let seed = 0; seed < 6; seed++) expect(commonDueWork(commonDueProblem(KINDS[kind], seed, 3000))).toBe(0);
    },
  );

  test('equal rates need a table only when the date is tight', () => {
    const jobs = Array.from({ length: 100 }, (_, job) => rated(1 + job, 2, 3));
    expect(commonDueWork(withDue(4000, jobs))).toBe(0);
    expect(commonDueWork(withDue(1000, jobs))).toBeGreaterThan(0);
  });

  test('rates in proportion to durations allow a whole day to be on time', () => {
    for (let seed = 0; seed < 100; seed++) {
      const problem = commonDueProblem(KINDS['rates in proportion to durations'], seed);
      expectProof({ ...problem, jobs: problem.jobs.map((job) => ({ ...job, due: job.due + 4 })) }, commonDueDp);
    }
  });
});

test('says why it does not apply', () => {
  const whyNot = (...jobs: Parameters<typeof problemOf>[1]) => commonDueDp.whyNot(problemOf('jit', jobs));
  expect(whyNot({ duration: 3, due: 5 }, { duration: 4, due: 9 })).toMatch(/different due dates/);
  expect(whyNot({ duration: 3, due: 5, lateFee: 1 })).toMatch(/fees/);
  expect(whyNot({ ...rated(3, 1, 9), due: 6 }, { ...rated(4, 9, 1), due: 6 })).toMatch(/rank the jobs alike/);
  expect(whyNot({ duration: 3, earlyBefore: 5, due: 9 }, { duration: 4, earlyBefore: 5, due: 9 })).toMatch(/whole day/);
  expect(whyNot({ ...rated(1e8, 2), due: 2e8 }, { ...rated(1e8 + 1, 3), due: 2e8 })).toMatch(/too large/);
});

test('stopped early, it leaves a plan and claims no proof', () => {
  const problem = withDue(
    2000,
    Array.from({ length: 400 }, (_, job) => rated(1 + (job % 19), 1 + (job % 7))),
  );
  const { cost, bound } = runAlone(problem, commonDueDp, 2);
  expect(cost).toBeLessThan(Infinity);
  expect(bound).toBeLessThanOrEqual(0);
});
