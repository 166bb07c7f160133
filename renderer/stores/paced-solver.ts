import type { Outcome } from '../../shared/engine/outcome';
import type { Solver } from '../../shared/engine/solver';

/** The window rests this many times as long as the last plan took to show. */
const REST_FACTOR = 3;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/**
 * Passes on better plans only as fast as the window can draw them and stay usable, skipping to the latest.
 * A large plan on a slow computer is so shown less often, and never queues up.
 */
export function pacedSolver(solver: Solver): Solver {
  return async (request, watch) => {
    let waiting: readonly Outcome[] | undefined;
    let isShowing = false;

    async function showWaiting(): Promise<void> {
      isShowing = true;
      while (waiting) {
        const began = performance.now();
        watch?.onProgress?.(waiting);
        waiting = undefined;
        // One frame starts the drawing, and the next cannot come until it is done.
        await nextFrame();
        await nextFrame();
        await new Promise((rested) => setTimeout(rested, REST_FACTOR * (performance.now() - began)));
      }
      isShowing = false;
    }

    function onProgress(outcomes: readonly Outcome[]): void {
      waiting = outcomes;
      if (!isShowing) void showWaiting();
    }

    // Compiling a large shop and copying it to the solver are two tasks, with a turn for the window between them.
    await new Promise((turn) => setTimeout(turn));
    try {
      return await solver(request, { ...watch, onProgress });
    } finally {
      waiting = undefined;
    }
  };
}
