import { methodFor } from '../../../../shared/engine/methods/registry';
import type { Solver } from '../../../../shared/engine/solver';
import { solveNow } from './solve-now';

/** The real engine with no threads and no real clock: a second of the time limit is a hundred of its steps. */
export const inThreadSolver: Solver = async ({ problems, method, timeLimitSeconds, seed }, watch) => {
  const chosen = methodFor(method, problems);
  const options = { seed, timeLimitSeconds: watch?.stop?.aborted ? 0 : timeLimitSeconds / 10 };
  const outcomes = problems.map((problem) => solveNow(problem, chosen, options));
  watch?.onProgress?.(outcomes);
  return outcomes;
};
