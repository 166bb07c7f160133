/** Whether the steps that a plan can do without must end. */
export type TimeIsUp = () => boolean;

export const NO_HURRY: TimeIsUp = () => false;

const SHARE_OF_TIME_LIMIT = 0.03;
/** Enough for a small shop to finish, so that its plan does not depend on the clock. */
const LEAST_SECONDS = 0.3;

/** The time for adjusting a plan, from now on. */
export function timeAllowance(timeLimitSeconds: number): TimeIsUp {
  const end = Date.now() + 1000 * Math.max(LEAST_SECONDS, SHARE_OF_TIME_LIMIT * timeLimitSeconds);
  return () => Date.now() > end;
}

/** What a large shop leaves of the time limit for the search. Finishing its plan takes about as long as compiling it. */
export function searchSeconds(timeLimitSeconds: number, compilingSeconds: number): number {
  const reserved = 2 * Math.max(0, compilingSeconds - LEAST_SECONDS);
  return Math.max(timeLimitSeconds / 2, timeLimitSeconds - reserved);
}
