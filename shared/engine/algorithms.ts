import type { Run, Steps } from './method';
import { oneMachineAlgorithms } from './one-machine/algorithms';
import type { Conflict, Sequences } from './outcome';
import type { Problem } from './problem';
import type { SharedBest } from './run/shared-best';
import { isShop } from './shop-problem';
import { shopAlgorithms } from './shop/algorithms';

/** What a run needs for one problem, from `one-machine/` or from `shop/`. */
export interface Algorithms {
  /** A true and finite bound, in about linear time. */
  firstBound(): number;
  /** A true bound in O(n log n). Infinity if it is plain that there is no plan. */
  cheapBound(): number;
  /** By the rule `edd`. */
  dueDateSequences(): Sequences;
  /** Offers first plans, in O(n log n). */
  offerRules(run: Run): void;
  /** Improves the best plan, for as long as it is asked to. */
  searchSteps(run: Run): Steps;
  /** Raises the bound. Ends when there is nothing left to try. */
  proofSteps(run: Run): Steps;
  /** For a problem with no plan: posts a small conflict, and offers the nearest plan. */
  explainNoPlan(known: SharedBest, run: Run): Steps;
  /** The conflict that holds every job and rule. */
  everyRule(): Conflict;
}

export const algorithmsFor = (problem: Problem): Algorithms =>
  isShop(problem) ? shopAlgorithms(problem) : oneMachineAlgorithms(problem);
