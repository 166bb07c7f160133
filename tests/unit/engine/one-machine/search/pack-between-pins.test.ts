import { expect, it } from 'vitest';
import { packingSteps } from '../../../../../shared/engine/one-machine/search/pack-between-pins';
import { makeJob, type Problem } from '../../../../../shared/engine/problem';
import { seededRandom } from '../../../../../shared/engine/random';
import { runSteps } from '../../../../../shared/engine/steps';
import { testRun } from '../../support/solve-now';

/** The rows, in their sequence, are a plan with no idle time, and every seventh job is pinned to its place in it. */
function pinnedOnHiddenPlan(seed: number): Problem {
  const random = seededRandom(seed);
  let now = 0;
  const jobs = Array.from({ length: 40 }, (_, row) => {
    const [start, duration] = [now, 1 + random.below(3000)];
    now += duration;
    const pin = row % 7 === 6 && { release: start, deadline: now };
    return makeJob({ duration, due: random.below(60_000), ...pin });
  });
  return { goal: seed % 2 ? 'jit' : 'tardiness', noIdle: true, jobs };
}

it('fills the time between pins exactly, with durations in odd seconds', () => {
  for (let seed = 0; seed < 12; seed++) {
    const problem = pinnedOnHiddenPlan(seed);
    const run = testRun(problem, { polls: 30 });
    runSteps(packingSteps(problem, run), run);
    expect(run.bestCost(), `seed ${seed}`).toBeLessThan(Infinity);
  }
});
