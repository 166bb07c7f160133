import { constants, setPriority } from 'node:os';
import type { SolveRequest } from '../../shared/engine/solver';
import { HEARTBEAT_MS, type FromSolverProcess, type ToSolverProcess } from './process-messages';
import { solverOn } from './thread-pool';
import { ThreadStock } from './thread-stock';

const threads = new ThreadStock();
let stopping = new AbortController();

const report = (message: FromSolverProcess): void => process.parentPort.postMessage(message);

async function solve(request: SolveRequest): Promise<void> {
  stopping = new AbortController();
  const heartbeat = setInterval(
    () => report({ kind: 'heartbeat', memoryBytes: process.memoryUsage.rss() }),
    HEARTBEAT_MS,
  );
  let failure: string | undefined;
  const solver = solverOn(threads, (reason) => (failure = `Part of the solver ended early (${reason}).`));
  try {
    const outcomes = await solver(request, {
      stop: stopping.signal,
      onProgress: (latest) => report({ kind: 'progress', outcomes: latest }),
    });
    report({ kind: 'solved', outcomes, failure });
  } catch (error) {
    report({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
  } finally {
    clearInterval(heartbeat);
  }
}

try {
  // The solver takes every core, and the window must still get its frames. Threads inherit this.
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // Already lower than that.
}
threads.keep(['search', 'proof']);
process.parentPort.on('message', ({ data }: { data: ToSolverProcess }) => {
  if (data.kind === 'solve') void solve(data.request);
  else stopping.abort();
});
// Ctrl-C reaches every process of the desktop program's command line. The main one turns it into a stop.
process.on('SIGINT', () => undefined);
