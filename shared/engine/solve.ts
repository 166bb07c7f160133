import type { Method } from './method';
import type { Outcome } from './outcome';
import type { Problem } from './problem';
import { unsharedBest } from './run/shared-best';
import { postFirstResults } from './run/first-results';
import { readOutcome } from './run/read-outcome';
import { solveOnThread } from './run/solve-on-thread';

export interface SolveOptions {
  readonly timeLimitSeconds: number;
  readonly seed: number;
  /** In seconds, from any origin. */
  readonly clock: () => number;
}

/** Solves one problem on the calling thread. Throws if the method does not apply. */
export function solveProblem(
  problem: Problem,
  method: Method,
  { timeLimitSeconds, seed, clock }: SolveOptions,
): Outcome {
  const began = clock();
  const refusal = method.whyNot(problem);
  if (refusal) throw new Error(refusal);
  const known = unsharedBest(problem);
  postFirstResults(known, method);
  solveOnThread([known], method, { thread: 0, threads: 1, seed, clock, deadline: began + timeLimitSeconds });
  return readOutcome(known, method.name, clock() - began);
}
