import { describe, expect, it } from 'vitest';
import { findFault } from '../../../../../shared/engine/checker/find-fault';
import { makeJob, type Job, type Problem } from '../../../../../shared/engine/problem';
import { hasForbiddenChanges } from '../../../../../shared/engine/one-machine/feasibility/family-stages';
import { brokenRules } from '../../../../../shared/engine/one-machine/timing/broken-rules';
import { timeLeniently } from '../../../../../shared/engine/one-machine/timing/lenient-timing';
import { timeSequence } from '../../../../../shared/engine/one-machine/timing/time-sequence';
import { cheapestTiming } from '../../support/enumeration';
import { randomProblem } from '../../support/random-problem';

const jit = (...jobs: Job[]): Problem => ({ goal: 'jit', noIdle: false, jobs });
const asListed = (problem: Problem) => [...problem.jobs.keys()];

/** Long sequences with room to wait, in which fees compete with early costs. */
function withFees(seed: number): Problem {
  const features = ['fee', 'window', 'zeroRate', 'zeroDuration', seed % 2 ? 'release' : 'commonDue'] as const;
  const problem = randomProblem(seed, { jobs: 2 + (seed % 17), goal: 'jit', noIdle: false, features });
  const jobs = problem.jobs.map((job, index) => {
    const delay = 20 + (seed % 3) * 2 * index;
    const lateFee = job.lateFee * (1 + (seed % 7));
    const deadline = seed % 5 === 0 && index % 4 === 3 ? job.due + delay + 9 : Infinity;
    return { ...job, lateFee, deadline, due: job.due + delay, earlyBefore: job.earlyBefore + delay };
  });
  return { ...problem, jobs };
}

describe('timing a sequence', () => {
  it('costs the same as trying every time, for every goal and rule', () => {
    for (let seed = 0; seed < 3000; seed++) {
      const problem = seed % 2 ? randomProblem(seed) : withFees(seed / 2);
      const solution = timeSequence(problem, asListed(problem));
      expect(solution?.cost ?? Infinity, `seed ${seed}`).toBe(cheapestTiming(problem, asListed(problem)));
      if (solution) expect(findFault(problem, solution), `seed ${seed}`).toBeUndefined();
    }
  });

  it('ends no job later than an equally cheap timing would', () => {
    for (let seed = 0; seed < 400; seed++) {
      const problem = withFees(seed);
      const solution = timeSequence(problem, asListed(problem));
      solution?.starts.forEach((start, job) => {
        const jobs = problem.jobs.map((each, index) =>
          index === job ? { ...each, deadline: start + each.duration - 1 } : each,
        );
        expect(cheapestTiming({ ...problem, jobs }, solution.order), `seed ${seed}`).toBeGreaterThan(solution.cost);
      });
    }
  });

  it('runs one job early when that saves the fee of the next', () => {
    const first = makeJob({ duration: 2, due: 10, earlyRate: 3 });
    const second = (lateFee: number) => makeJob({ duration: 4, due: 10, lateFee });
    expect(timeSequence(jit(first, second(7)), [0, 1])).toMatchObject({ starts: [8, 10], cost: 4 + 7 });
    expect(timeSequence(jit(first, second(9)), [0, 1])).toMatchObject({ starts: [4, 6], cost: 4 * 3 });
  });
});

describe('timing a sequence that breaks rules', () => {
  const pinned = makeJob({ duration: 2, due: 30, release: 5, deadline: 7 });

  it('leaves a pinned job in place if it can, and marks only the job that misses its deadline', () => {
    const problem = jit(makeJob({ duration: 3, due: 20 }), pinned, makeJob({ duration: 4, due: 40, deadline: 6 }));
    const solution = timeLeniently(problem, [0, 1, 2]);
    expect(solution.starts).toEqual([2, 5, 7]);
    expect(brokenRules(problem, solution)).toEqual([[], [], ['deadline']]);
  });

  it('moves a pinned job no further than the sequence forces', () => {
    expect(timeLeniently(jit(makeJob({ duration: 6, due: 20 }), pinned), [0, 1]).starts).toEqual([0, 6]);
  });

  it('marks a job that runs out of turn, or before its release on a machine that may not wait', () => {
    const problem = {
      ...jit(makeJob({ duration: 1 }), makeJob({ duration: 1, release: 3, after: [0] })),
      noIdle: true,
    };
    expect(brokenRules(problem, timeLeniently(problem, [1, 0]))).toEqual([[], ['release', 'after']]);
  });

  it('finds a broken rule in exactly the sequences that have no timing', () => {
    for (let seed = 0; seed < 500; seed++) {
      const problem = randomProblem(seed);
      if (hasForbiddenChanges(problem)) continue;
      const broken = brokenRules(problem, timeLeniently(problem, asListed(problem))).flat();
      expect(broken.length > 0, `seed ${seed}`).toBe(cheapestTiming(problem, asListed(problem)) === Infinity);
    }
  });
});
