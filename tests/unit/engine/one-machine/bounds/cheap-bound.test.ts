import { describe, expect, it } from 'vitest';
import { cheapBound } from '../../../../../shared/engine/one-machine/bounds/cheap-bound';
import { makeJob, type Goal, type Job } from '../../../../../shared/engine/problem';
import { optimumByEnumeration } from '../../support/enumeration';
import { randomProblem } from '../../support/random-problem';

const copies = (goal: Goal, count: number, job: Job) => ({
  goal,
  noIdle: false,
  jobs: new Array<Job>(count).fill(job),
});

describe('the cheap bound', () => {
  it('is a whole number, and never above the optimum', () => {
    for (let seed = 0; seed < 1500; seed++) {
      const problem = randomProblem(seed, { jobs: 1 + (seed % 5) });
      const bound = cheapBound(problem);
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimumByEnumeration(problem));
      expect(Number.isInteger(bound) || bound === Infinity, `seed ${seed}`).toBe(true);
    }
  });

  it('sees most of the cost of an overloaded machine', () => {
    const optimum = (10 * 900 * 901) / 2;
    expect(cheapBound(copies('tardiness', 1000, makeJob({ duration: 10, due: 1000 })))).toBeGreaterThan(0.85 * optimum);
  });

  it('sees most of the cost of overload around one far due date', () => {
    const optimum = 10 * 500 * 500;
    expect(cheapBound(copies('jit', 1000, makeJob({ duration: 10, due: 90_000 })))).toBeGreaterThan(0.85 * optimum);
  });

  it('counts the late jobs and the worst lateness of a rush that is released late', () => {
    const job = makeJob({ duration: 10, release: 500, due: 535 });
    expect(cheapBound(copies('late-jobs', 20, job))).toBe(17);
    expect(cheapBound(copies('max-lateness', 20, job))).toBe(165);
  });

  it('counts one changeover into each family', () => {
    const jobs = [0, 0, 1, 1].map((family) => makeJob({ duration: 1, due: 0, family }));
    const changeovers = {
      initial: [5, 5],
      between: [
        [0, 5],
        [5, 0],
      ],
    };
    expect(cheapBound({ goal: 'max-lateness', noIdle: false, jobs, changeovers })).toBe(14);
  });
});
