import { expect } from 'vitest';
import type { Method } from '../../../../../shared/engine/method';
import { makeJob, type Goal, type Job, type Problem } from '../../../../../shared/engine/problem';
import { optimumByEnumeration } from '../../support/enumeration';
import { testRun } from '../../support/solve-now';

export const problemOf = (goal: Goal, jobs: Parameters<typeof makeJob>[0][], noIdle = false): Problem => ({
  goal,
  noIdle,
  jobs: jobs.map((fields): Job => makeJob(fields)),
});

/** Runs the method alone, with none of the runner's own bounds. */
export function runAlone(problem: Problem, method: Pick<Method, 'solve'>, polls?: number) {
  const run = testRun(problem, { polls });
  method.solve(problem, run);
  return { order: run.best()?.order, starts: run.best()?.starts, cost: run.bestCost(), bound: run.bound() };
}

export function expectProof(problem: Problem, method: Pick<Method, 'solve'>, optimum = optimumByEnumeration(problem)) {
  const { cost, bound } = runAlone(problem, method);
  expect({ cost, bound }, JSON.stringify(problem)).toEqual({ cost: optimum, bound: optimum });
}
