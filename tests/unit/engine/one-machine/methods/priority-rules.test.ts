import { describe, expect, test } from 'vitest';
import { edd, eddSequence } from '../../../../../shared/engine/one-machine/methods/earliest-due-date';
import { mdd, mddSequence } from '../../../../../shared/engine/one-machine/methods/modified-due-date';
import { spt, sptSequence, wspt, wsptSequence } from '../../../../../shared/engine/one-machine/methods/shortest-first';
import { makeJob, type Problem } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { timeSequence } from '../../../../../shared/engine/one-machine/timing/time-sequence';
import { optimumByEnumeration } from '../../support/enumeration';
import { randomProblem } from '../../support/random-problem';
import { problemOf, runAlone } from './exactness';

const ORDERS = [eddSequence, sptSequence, wsptSequence, mddSequence];

function totalTardinessProblem(seed: number, count: number): Problem {
  const random = seededRandom(seed);
  const jobs = Array.from({ length: count }, () => ({ duration: 1 + random.below(6), due: random.below(4 * count) }));
  return problemOf('tardiness', jobs);
}

const tardiness = (problem: Problem, sequence: number[]) => timeSequence(problem, sequence)!.cost;

describe('the rules as baselines', () => {
  test('each sorts by its own key, and by row among equals', () => {
    const problem = problemOf('jit', [
      { duration: 4 },
      { duration: 6, due: 9, lateRate: 6, release: 50 },
      { duration: 4, due: 9 },
      { duration: 5, due: -2, lateRate: 2 },
    ]);
    expect(eddSequence(problem)).toEqual([3, 1, 2, 0]);
    expect(sptSequence(problem)).toEqual([0, 2, 3, 1]);
    expect(wsptSequence(problem)).toEqual([1, 3, 2, 0]);
  });

  test('every order holds each job once and respects `after`, even where no plan exists', () => {
    for (let seed = 0; seed < 1000; seed++) {
      const problem = randomProblem(seed, { jobs: 1 + (seed % 12) });
      for (const sequence of ORDERS.map((sequenceOf) => sequenceOf(problem))) {
        expect(sequence.toSorted((a, b) => a - b)).toEqual([...problem.jobs.keys()]);
        const isAfterAll = (job: number) =>
          problem.jobs[job].after.every((other) => sequence.indexOf(other) < sequence.indexOf(job));
        expect(sequence.every(isAfterAll), `seed ${seed}`).toBe(true);
      }
    }
  });

  test('a running job goes first, and a job that would overrun a pin goes behind it', () => {
    const problem = problemOf('tardiness', [
      { duration: 3, due: 1, release: 10, deadline: 13 },
      { duration: 4, due: 5 },
      { duration: 5, due: 6 },
      { duration: 2, due: 99, deadline: 2 },
    ]);
    expect(eddSequence(problem)).toEqual([3, 1, 0, 2]);
  });

  test('the jobs that a pinned job comes after are run in time for it', () => {
    const problem = problemOf('tardiness', [
      { duration: 4, due: 4 },
      { duration: 4, due: 8 },
      { duration: 4, due: 99 },
      { duration: 1, due: 99, release: 9, deadline: 10, after: [2] },
    ]);
    expect(eddSequence(problem)).toEqual([0, 2, 3, 1]);
  });

  test('a deadline changes the order only when the rule would miss it', () => {
    const withDeadline = (deadline: number) =>
      problemOf('tardiness', [{ duration: 5, deadline }, { duration: 1 }, { duration: 2 }]);
    expect(sptSequence(withDeadline(8))).toEqual([1, 2, 0]);
    expect(sptSequence(withDeadline(7))).toEqual([1, 0, 2]);
  });

  test('on a machine that may not wait, a job is passed over until its release', () => {
    const jobs = [{ duration: 1, release: 3 }, { duration: 3 }, { duration: 4 }];
    expect(sptSequence(problemOf('jit', jobs, true))).toEqual([1, 0, 2]);
  });

  test('with only deadlines and `after`, they find a plan whenever there is one', () => {
    for (let seed = 0; seed < 300; seed++) {
      const problem = randomProblem(seed, { goal: 'tardiness', features: ['deadline', 'after', 'zeroDuration'] });
      const exists = optimumByEnumeration(problem) < Infinity;
      for (const sequenceOf of ORDERS)
        expect(timeSequence(problem, sequenceOf(problem)) !== undefined, `seed ${seed}`).toBe(exists);
    }
  });

  test('they find a plan for a large shop with pins, releases, deadlines, changeovers and `after`', () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      const jobs = Array.from({ length: 200 }, (_, index) => {
        const job = { duration: 1 + random.below(20), due: random.below(2500), family: random.below(2) };
        if (index % 20 === 10)
          return makeJob({ ...job, release: 12 * index, deadline: 12 * index + job.duration, after: [index - 1] });
        if (index % 20 === 5) return makeJob({ ...job, deadline: 300 + random.below(2000) });
        return makeJob(index % 20 === 15 ? { ...job, release: random.below(500), after: [index - 2] } : job);
      });
      const changeovers = {
        initial: [0, 2],
        between: [
          [0, 3],
          [4, 0],
        ],
      };
      const problem: Problem = { goal: 'jit', noIdle: false, jobs, changeovers };
      for (const sequenceOf of ORDERS) expect(timeSequence(problem, sequenceOf(problem)), `seed ${seed}`).toBeDefined();
    }
  });

  test('a bound is raised only to the optimum', () => {
    let proofs = 0;
    for (let seed = 0; seed < 600; seed++) {
      const features = (
        [
          'fee',
          'after',
          'deadline',
          'noDue',
          'zeroRate',
          'zeroDuration',
          'commonDue',
          'unitRates',
          'extremeDue',
        ] as const
      ).filter((_, bit) => (Math.imul(seed, 2654435761) >>> (bit + 16)) & 1);
      const problem = randomProblem(seed, { features, jobs: 2 + (seed % 4) });
      const optimum = optimumByEnumeration(problem);
      for (const { cost, bound } of [edd, spt, wspt, mdd].map((method) => runAlone(problem, method))) {
        expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
        if (bound === cost && cost > 0) proofs++;
      }
    }
    expect(proofs).toBeGreaterThan(200);
  });
});

describe('mdd', () => {
  test('picks as the paper defines, ties included', () => {
    for (let seed = 0; seed < 300; seed++) {
      const problem = totalTardinessProblem(seed, 15);
      const open = [...problem.jobs.keys()];
      let now = 0;
      const key = (job: number) => {
        const { duration, due } = problem.jobs[job];
        return now + duration > due ? [now + duration, 0, due, job] : [due, 1, -duration, job];
      };
      const expected = problem.jobs.map(() => {
        open.sort((a, b) => key(a).reduce((difference, part, index) => difference || part - key(b)[index], 0));
        now += problem.jobs[open[0]].duration;
        return open.shift();
      });
      expect(mddSequence(problem)).toEqual(expected);
    }
  });

  test('no swap of two neighbours lowers its total tardiness', () => {
    for (let seed = 0; seed < 200; seed++) {
      const problem = totalTardinessProblem(seed, 20);
      const sequence = mddSequence(problem);
      const swapped = sequence
        .slice(1)
        .map((job, place) => tardiness(problem, sequence.toSpliced(place, 2, job, sequence[place])));
      expect(Math.min(...swapped)).toBeGreaterThanOrEqual(tardiness(problem, sequence));
    }
  });

  test('costs at most n/2 times the optimum', () => {
    for (let seed = 0; seed < 300; seed++) {
      const count = 2 + (seed % 5);
      const problem = totalTardinessProblem(seed, count);
      expect(tardiness(problem, mddSequence(problem))).toBeLessThanOrEqual((count / 2) * optimumByEnumeration(problem));
    }
  });

  test("reaches that ratio on the paper's ten jobs: 45 against 9", () => {
    const problem = problemOf(
      'tardiness',
      [9, 1, 1, 1, 1, 1, 1, 1, 1, 1].map((duration) => ({ duration, due: 9 })),
    );
    const { cost, bound } = runAlone(problem, mdd);
    expect(cost).toBe(45);
    expect(bound).toBeLessThanOrEqual(9);
    expect(runAlone(problem, spt)).toMatchObject({ cost: 9, bound: 9 });
  });
});
