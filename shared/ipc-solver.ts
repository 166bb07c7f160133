import type { Solver } from './engine/solver';
import type { Desktop } from './ipc';

let lastTicket = 0;

/**
 * Solves in the main process's solver. If that dies after it has reported a plan, `onCutShort` is told why and the plan
 * stands as the result; if it dies sooner, the promise is rejected with the same sentence.
 */
export function ipcSolver(desktop: Desktop, onCutShort: (message: string) => void): Solver {
  return async (request, watch) => {
    const ticket = ++lastTicket;
    const stopListening = desktop.on('solveProgress', (progress) => {
      if (progress.ticket === ticket) watch?.onProgress?.(progress.outcomes);
    });
    try {
      const solving = desktop.invoke('solve', { ticket, request });
      const stop = (): void => void desktop.invoke('stopSolving', { ticket });
      if (watch?.stop?.aborted) stop();
      else watch?.stop?.addEventListener('abort', stop);

      const { outcomes, failure } = await solving;
      if (!outcomes) throw new Error(failure);
      if (failure) onCutShort(`${failure} The best plan so far has been kept.`);
      return outcomes;
    } finally {
      stopListening();
    }
  };
}
