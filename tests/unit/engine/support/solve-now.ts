import type { Method, Run } from '../../../../shared/engine/method';
import type { Outcome } from '../../../../shared/engine/outcome';
import type { Problem } from '../../../../shared/engine/problem';
import { seededRandom } from '../../../../shared/engine/random';
import { createRun } from '../../../../shared/engine/run/create-run';
import { unsharedBest } from '../../../../shared/engine/run/shared-best';
import { solveProblem } from '../../../../shared/engine/solve';

/** Solves on a clock that moves on by a millisecond whenever it is read, so the result never depends on the computer. */
export function solveNow(problem: Problem, method: Method, { seed = 1, timeLimitSeconds = 1 } = {}): Outcome {
  let readings = 0;
  return solveProblem(problem, method, { seed, timeLimitSeconds, clock: () => readings++ / 1000 });
}

/** A real run with no first plan and no first bound. Its time is up once it has been asked `polls` times. */
export function testRun(problem: Problem, { seed = 1, polls = Infinity } = {}): Run {
  const known = unsharedBest(problem);
  let asked = 0;
  return createRun(known, { random: seededRandom(seed), timeIsUp: () => asked++ >= polls });
}
