import type { Solution } from './outcome';
import type { Order, Problem } from './problem';
import type { Random } from './random';

/** What a method may ask of, and report to, whoever runs it. Threads on one problem share the plan and the bound. */
export interface Run {
  readonly random: Random;
  /** Time is up, the planner said stop, or the bound has met the best plan. Ask every few milliseconds. */
  shouldStop(): boolean;
  /** The cheapest checked plan so far. */
  best(): Solution | undefined;
  /** Its cost, or Infinity. Cheap enough for a loop. */
  bestCost(): number;
  /** Times the order optimally, checks it, and keeps it if it obeys every rule and is the cheapest so far. */
  offer(order: Order): void;
  /** Reports that no plan costs less than this integer. Infinity: no plan exists. */
  raiseBound(bound: number): void;
}

/**
 * Work that can be paused, so that one thread can serve several tasks. It yields every few milliseconds, by a count
 * of work done and never by the clock, which keeps a run on one thread repeatable.
 */
export type Steps = Generator<void, void, void>;

export interface Method {
  readonly name: string;
  /** A few words for the method list. */
  readonly title: string;
  /** Left to finish, it always proves its plan optimal, or that there is none. */
  readonly exact: boolean;
  /** A sentence that says why the method does not apply, if it does not. Quick at any size. */
  whyNot(problem: Problem): string | undefined;
  solve(problem: Problem, run: Run): void;
}
