import { algorithmsFor } from '../algorithms';
import type { Steps } from '../method';
import { makeJob, type Problem } from '../problem';
import { seededRandom } from '../random';
import { firstSteps } from '../steps';
import { createRun } from './create-run';
import { unsharedBest } from './shared-best';

export type Role = 'search' | 'proof';

const [JOBS, PROBLEMS, MOST_STEPS] = [30, 8, 40];

/** Work on made-up problems for a thread that has none yet, so that its hot loops are compiled when a real one comes. */
export function* rehearsalSteps(role: Role): Steps {
  for (let seed = 0; seed < PROBLEMS; seed++) {
    const problem = madeUpProblem(seed);
    const run = createRun(unsharedBest(problem), { random: seededRandom(seed), timeIsUp: () => false });
    const algorithms = algorithmsFor(problem);
    algorithms.offerRules(run);
    run.raiseBound(algorithms.cheapBound());
    yield* firstSteps(role === 'search' ? algorithms.searchSteps(run) : algorithms.proofSteps(run), MOST_STEPS);
  }
}

function madeUpProblem(seed: number): Problem {
  const random = seededRandom(seed);
  const upTo = (most: number): number => 1 + random.below(most);
  const jobs = Array.from({ length: JOBS }, () =>
    makeJob({ duration: upTo(20), due: upTo(8 * JOBS), earlyRate: upTo(10), lateRate: upTo(10) }),
  );
  return { goal: seed % 2 === 0 ? 'jit' : 'tardiness', noIdle: false, jobs };
}
