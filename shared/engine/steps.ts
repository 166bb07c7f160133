import type { Run, Steps } from './method';

/** Does the work until it ends or the run stops. The first step is always taken, so that there is something to show. */
export function runSteps(steps: Steps, run: Run): void {
  while (!steps.next().done && !run.shouldStop());
}

/** The same work, given up after `limit` steps. */
export function* firstSteps<Result>(
  steps: Generator<void, Result, void>,
  limit: number,
): Generator<void, Result | undefined, void> {
  for (let taken = 0; taken < limit; taken++) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

/** Takes a step of each piece of work in turn, until all have ended. */
export function* inTurns(...works: Steps[]): Steps {
  const open = new Set(works);
  while (open.size > 0) {
    for (const steps of open) {
      if (steps.next().done) open.delete(steps);
      else yield;
    }
  }
}

/** Yields once for each whole step's worth of work that was done in one piece, so that it counts for as much. */
export function* stepsFor(work: number, workPerStep: number): Steps {
  for (let left = work; left >= workPerStep; left -= workPerStep) yield;
}
