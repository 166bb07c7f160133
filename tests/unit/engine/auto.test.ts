import { describe, expect, it } from 'vitest';
import { auto } from '../../../shared/engine/methods/auto';
import { GOALS, makeJob, type Job, type Problem } from '../../../shared/engine/problem';
import { brokenRules } from '../../../shared/engine/one-machine/timing/broken-rules';
import { optimumByEnumeration } from './support/enumeration';
import { randomProblem, tightProblem } from './support/random-problem';
import { solveNow } from './support/solve-now';

const RULES = ['release', 'deadline', 'pin', 'after', 'changeovers', 'fee', 'window'] as const;
const AMPLE = { timeLimitSeconds: 100 };

const jit = (jobs: Job[]): Problem => ({ goal: 'jit', noIdle: false, jobs });
const pinnedAt = (start: number) => makeJob({ duration: 2, due: 30, release: start, deadline: start + 2 });

function refuted(problem: Problem) {
  const outcome = solveNow(problem, auto, AMPLE);
  if (outcome.status !== 'infeasible') throw new Error(`The status is ${outcome.status}.`);
  return outcome;
}

describe('auto', () => {
  it.each(GOALS)('proves the optimum, or that there is no plan, for every mix of rules under %s', (goal) => {
    for (let mix = 0; mix < 2 << RULES.length; mix++) {
      const features = RULES.filter((_, bit) => mix & (2 << bit));
      const problem = randomProblem(mix + 1000 * goal.length, { jobs: 5, goal, noIdle: mix % 2 === 1, features });
      const cost = optimumByEnumeration(problem);
      const expected =
        cost === Infinity ? { status: 'infeasible' } : { status: 'optimal', solution: { cost }, lowerBound: cost };
      expect(solveNow(problem, auto, AMPLE), `mix ${mix}`).toMatchObject({ ...expected, method: 'auto' });
    }
  });

  it('keeps the present sequence when no other is cheaper', () => {
    const problem = {
      ...jit(new Array<Job>(6).fill(makeJob({ duration: 3, due: 9 }))),
      presentOrder: [4, 0, 5, 2, 1, 3],
    };
    expect(solveNow(problem, auto, AMPLE)).toMatchObject({
      status: 'optimal',
      solution: { order: problem.presentOrder },
    });
  });

  it('has a plan even with no time at all', () => {
    const problem = randomProblem(3, { jobs: 500, goal: 'jit', noIdle: false, features: ['release', 'changeovers'] });
    expect(solveNow(problem, auto, { timeLimitSeconds: 0 }).status).toBe('feasible');
  });

  it('gives the same plan for the same seed', () => {
    const problem = randomProblem(5, { jobs: 16, goal: 'jit', noIdle: false, features: ['unitRates', 'changeovers'] });
    const outcome = solveNow(problem, auto, AMPLE);
    expect(outcome.status).toBe('optimal');
    expect(solveNow(problem, auto, AMPLE)).toEqual(outcome);
  });
});

describe('auto, when there is no plan', () => {
  it('names just the two pins that collide among hundreds of jobs with deadlines', () => {
    const jobs = Array.from({ length: 210 }, (_, job) =>
      makeJob({ duration: 1, due: 3 * job, deadline: 3 * job + 50 }),
    );
    [jobs[40], jobs[200]] = [pinnedAt(100), pinnedAt(101)];
    const { conflict, nearest } = refuted(jit(jobs));
    expect(conflict).toEqual([40, 200].map((job) => ({ job, rules: ['release', 'deadline'] })));
    expect(brokenRules(jit(jobs), nearest).flat()).toEqual(['deadline']);
  });

  it('finds three jobs that leave no room for their changeovers among a hundred with deadlines', () => {
    const jobs = Array.from({ length: 100 }, (_, job) =>
      makeJob({ duration: 1, release: 30 * job, deadline: 30 * job + 9 }),
    );
    jobs.push(...[1, 2].map((family) => ({ ...jobs[50], family })));
    jobs.push(...[1, 2].map((family) => makeJob({ duration: 1, family })));
    const between = [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 4)));
    const { conflict } = refuted({ ...jit(jobs), changeovers: { initial: [0, 0, 0], between } });
    expect(conflict.map(({ job }) => job)).toEqual([50, 100, 101]);
  });

  it('names the job that holds up one with a deadline', () => {
    const jobs = [
      makeJob({ duration: 5 }),
      makeJob({ duration: 1 }),
      makeJob({ duration: 2, deadline: 6, after: [0, 1] }),
    ];
    expect(refuted(jit(jobs)).conflict).toEqual([
      { job: 0, rules: [] },
      { job: 2, rules: ['deadline', 'after'] },
    ]);
  });

  it('names rules that still leave no plan when all the others are dropped', () => {
    const impossible = Array.from({ length: 150 }, (_, seed) => tightProblem(seed, { jobs: 5 })).filter(
      (problem) => optimumByEnumeration(problem) === Infinity,
    );
    expect(impossible.length).toBeGreaterThan(20);
    for (const problem of impossible) {
      const rulesOf = new Map(refuted(problem).conflict.map(({ job, rules }) => [job, rules]));
      const jobs = problem.jobs.map((job, index) => ({
        ...job,
        release: rulesOf.get(index)?.includes('release') ? job.release : 0,
        deadline: rulesOf.get(index)?.includes('deadline') ? job.deadline : Infinity,
        after: rulesOf.get(index)?.includes('after') ? job.after.filter((earlier) => rulesOf.has(earlier)) : [],
      }));
      expect(optimumByEnumeration({ ...problem, jobs })).toBe(Infinity);
    }
  });

  it('shows the plan that misses the deadlines by least, and is the cheapest of those', () => {
    const urgent = [6, 2].map((duration) => makeJob({ duration, due: 0, deadline: 5, lateRate: 0 }));
    const others = [1, 9].map((lateRate) => makeJob({ duration: 3, due: 0, lateRate }));
    expect(refuted(jit([...urgent, ...others])).nearest.order).toEqual([1, 0, 3, 2]);
  });
});
