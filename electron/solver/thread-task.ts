import type { PackedProblem } from './packed-problem';

/** All that a solver thread is given. Its plans and bounds go into `memories`, one per problem, which every thread shares. */
export interface ThreadTask {
  readonly problems: readonly PackedProblem[];
  readonly memories: readonly SharedArrayBuffer[];
  readonly method: string;
  readonly seed: number;
  readonly thread: number;
  readonly threads: number;
  /** The threads leave no core free. */
  readonly isCrowded: boolean;
  /** By `sharedClock`. */
  readonly deadline: number;
}

/** A thread has closed a work centre, or has nothing left to do. */
export type ThreadReport = 'closed' | 'idle';

/** Seconds on a clock that all threads read alike, and that setting the computer's time does not move. */
export function sharedClock(): number {
  const time = process.hrtime();
  return time[0] + time[1] / 1e9;
}
