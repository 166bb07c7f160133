import type { Outcome } from './outcome';
import type { Problem } from './problem';

/** Work centres to solve side by side within one time limit. Survives structured cloning, but not JSON. */
export interface SolveRequest {
  readonly problems: readonly Problem[];
  /** A name in the registry. It must apply to every problem. */
  readonly method: string;
  readonly timeLimitSeconds: number;
  readonly seed: number;
  /** Threads to use at most; by default, one per core. */
  readonly workers?: number;
}

/** The part of an `AbortSignal` that solving needs. */
export interface StopSignal {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
}

export interface SolveWatch {
  /** One checked outcome per problem, a few times a second while any plan or bound improves. */
  readonly onProgress?: (outcomes: readonly Outcome[]) => void;
  /** Stopping is no error: the solver resolves with the best that it has. */
  readonly stop?: StopSignal;
}

/** Solves somewhere else: on worker threads for the command line, in the utility process for the window. */
export type Solver = (request: SolveRequest, watch?: SolveWatch) => Promise<readonly Outcome[]>;
