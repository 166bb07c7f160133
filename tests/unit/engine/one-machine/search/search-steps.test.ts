import { describe, expect, it } from 'vitest';
import { GOALS, makeJob, type Problem } from '../../../../../shared/engine/problem';
import { searchSteps } from '../../../../../shared/engine/one-machine/search/search-steps';
import { optimumByEnumeration } from '../../support/enumeration';
import { FEATURES, randomProblem } from '../../support/random-problem';
import { testRun } from '../../support/solve-now';
import { shuffled } from './shuffled';

function searchUntil(problem: Problem, target: number, mostSteps: number, run = testRun(problem)) {
  const steps = searchSteps(problem, run);
  for (let taken = 0; taken < mostSteps && run.bestCost() > target; taken++) steps.next();
  return run;
}

/** Jobs that are all on time in one hidden sequence, which waits for some releases and meets some tight deadlines. */
function perfectPlanIsHidden(count: number, goal: Problem['goal']): Problem {
  const ranks = shuffled(count, 5);
  const between = [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 2 + to)));
  const jobs = new Array(count);
  let [end, family] = [0, 0];
  ranks.forEach((job, rank) => {
    const duration = 3 + (job % 7);
    const nextFamily = Math.floor(rank / 4) % 3;
    const start = end + between[family][nextFamily] + (rank % 8 === 0 ? 6 : 0);
    [end, family] = [start + duration, nextFamily];
    jobs[job] = makeJob({
      duration,
      family,
      earlyBefore: end - (job % 30),
      due: end + (job % 23),
      release: Math.max(0, start - (job % 40)),
      deadline: rank % 9 === 0 ? end + 25 : Infinity,
      after: rank % 5 === 4 ? [ranks[rank - 2]] : [],
    });
  });
  return { goal, noIdle: false, jobs, changeovers: { initial: between[0], between } };
}

describe('the search', () => {
  it.each(GOALS)('equals enumeration under %s, for any mix of rules', (goal) => {
    for (let seed = 1; seed <= 100; seed++) {
      const problem = randomProblem(seed, { goal, features: seed % 5 === 0 ? FEATURES : undefined });
      const optimum = optimumByEnumeration(problem);
      if (optimum < Infinity) expect(searchUntil(problem, optimum, 200).bestCost(), `seed ${seed}`).toBe(optimum);
    }
  });

  it.each(GOALS)('finds a hidden plan with no late job among 700, under %s', (goal) => {
    expect(searchUntil(perfectPlanIsHidden(700, goal), 0, 3000).bestCost()).toBeLessThanOrEqual(0);
  });

  it('finds the one sequence that obeys the rules when no priority rule does', () => {
    // Only the changeovers 0 → 1 → 2 → … take no time, and the deadlines leave room for no other.
    const jobs = shuffled(12, 3).map((family) => makeJob({ duration: 2, due: 20 - family, deadline: 24, family }));
    const row = (from: number) => jobs.map((_, to) => (to === from + 1 ? 0 : 1));
    const changeovers = { initial: row(-1), between: jobs.map((_, from) => row(from)) };
    const run = searchUntil({ goal: 'tardiness', noIdle: false, jobs, changeovers }, 1e9, 200);
    expect(run.best()?.order.map((job) => jobs[job].family)).toEqual([...jobs.keys()]);
  });

  it('keeps the present sequence when no other is cheaper', () => {
    const jobs = Array.from({ length: 9 }, () => makeJob({ duration: 3, due: 10 }));
    const presentOrder = shuffled(9, 2);
    expect(searchUntil({ goal: 'jit', noIdle: true, jobs, presentOrder }, 0, 10).best()?.order).toEqual(presentOrder);
  });

  it('offers a plan before its first pause', () => {
    const problem = randomProblem(1, { jobs: 2000, features: ['release', 'changeovers'], noIdle: false });
    expect(searchUntil(problem, -Infinity, 1).best()?.order).toHaveLength(2000);
  });

  it('gives the same plan again for the same seed', () => {
    const problem = randomProblem(2, { jobs: 80, goal: 'jit', features: ['changeovers'] });
    expect(searchUntil(problem, 0, 10).best()).toEqual(searchUntil(problem, 0, 10).best());
  });
});
