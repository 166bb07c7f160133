import type { Solution } from './outcome';
import type { Order, Problem } from './problem';
import type { Random } from './random';

/** What a method may ask of, and report to, whoever runs it. Threads on one problem share the plan and the bound. */
export interface Run {
  readonly random: Random;
  /** What the tables of one proof may take. */
  readonly memoryBytes: number;
  /** Time is up, the planner said stop, or the bound has met the best plan. Ask every few milliseconds. */
  shouldStop(): boolean;
  /** The share of its time that has passed, for a method that paces itself. 0 if there is no limit. */
  elapsedShare(): number;
  /** The cheapest checked plan so far. */
  best(): Solution | undefined;
  /** Its cost, or Infinity. Cheap enough for a loop. */
  bestCost(): number;
  /** The highest bound that any thread has reported. */
  bound(): number;
  /** Times the sequences, checks them, and keeps them if they are the best so far. A shop needs the `machines`. */
  offer(sequence: Order, machines?: ArrayLike<number>): void;
  /** The same for a plan that is already timed and obeys every rule. */
  offerTimed(solution: Solution): void;
  /** Reports that no plan costs less than this integer. Infinity: no plan exists. */
  raiseBound(bound: number): void;
}

/**
 * Work that can be paused, so that one thread can serve several tasks. It yields about once for each millisecond or two,
 * by a count of work done and never by the clock, which keeps a run on one thread repeatable.
 */
export type Steps = Generator<void, void, void>;

/** One of a request's problems, and one thread's run on it. */
export interface Part {
  readonly problem: Problem;
  readonly run: Run;
}

export interface Method {
  readonly name: string;
  /** A few words for the method list. */
  readonly title: string;
  /** Left to finish, it always proves its plan optimal, or that there is none. */
  readonly exact: boolean;
  /** It starts from the present plan and the rules' plans, uses all its time, and leaves ties for the planner's good. */
  readonly improves?: boolean;
  /** Present if its threads can work on all problems at once. Gives one thread's share. */
  readonly shareOfWork?: (parts: readonly Part[], thread: number, threads: number, onStall?: () => void) => Steps;
  /** The most that its table takes, where that is large and does not adapt to `memoryBytes`. */
  readonly tableBytes?: (problem: Problem) => number;
  /** A sentence that says why the method does not apply, if it does not. Quick at any size. */
  whyNot(problem: Problem): string | undefined;
  solve(problem: Problem, run: Run): void;
}

export const isPriorityRule = (method: Method): boolean => !method.exact && !method.improves;
