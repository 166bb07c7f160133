import type { Method } from './method';
import type { Outcome } from './outcome';
import type { Problem } from './problem';
import { privateFindings } from './run/findings';
import { giveHeadStart } from './run/head-start';
import { readOutcome } from './run/read-outcome';
import { takeSeat } from './run/take-seat';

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
  const findings = privateFindings(problem);
  giveHeadStart(findings, method);
  takeSeat([findings], method, { thread: 0, threads: 1, seed, clock, deadline: began + timeLimitSeconds });
  return readOutcome(findings, method.name, clock() - began);
}
