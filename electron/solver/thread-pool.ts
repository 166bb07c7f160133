import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Method } from '../../shared/engine/method';
import { auto } from '../../shared/engine/methods/auto';
import { methodFor } from '../../shared/engine/methods/registry';
import type { Outcome } from '../../shared/engine/outcome';
import { Findings, findingsBytes } from '../../shared/engine/run/findings';
import { giveHeadStart } from '../../shared/engine/run/head-start';
import { readOutcome } from '../../shared/engine/run/read-outcome';
import { closeHarmlessCentres } from '../../shared/engine/run/worst-centre';
import type { Solver, SolveRequest, SolveWatch } from '../../shared/engine/solver';
import { sharedClock, type Assignment } from './assignment';

const TICK_MS = 20;
const PROGRESS_SECONDS = 0.25;
/** How long past the limit a named method may take to hand in what it has. */
const GRACE_SECONDS = 1;
/** Threads beyond two for each work centre only repeat its search from other seeds, and a few of those are enough. */
const SPARE_THREADS = 6;

function warnOfLostThread(reason: string): void {
  console.error(`A solver thread ended early (${reason}). The best plan found is kept.`);
}

/**
 * Solves on worker threads, which all end before the call does. Their findings lie in shared memory, so the calling
 * thread can answer at once, whether they are busy, stuck or dead.
 */
export function threadPoolSolver(
  workerFile = path.join(__dirname, 'solver-worker.cjs'),
  onThreadLost = warnOfLostThread,
): Solver {
  return async (request, watch = {}) => {
    const began = sharedClock();
    const method = methodFor(request.method, request.problems);
    const { problems, seed, timeLimitSeconds } = request;
    const threads = threadCount(request, method);
    const memories = problems.map((problem) => new SharedArrayBuffer(findingsBytes(problem, threads + 1)));
    const centres = problems.map((problem, index) => new Findings(problem, memories[index], threads));
    const outcomes = (): Outcome[] => centres.map((centre) => readOutcome(centre, method.name, sharedClock() - began));
    const deadline = began + timeLimitSeconds;

    for (const centre of centres) giveHeadStart(centre, method);
    if (centres.every((centre) => centre.isClosed) || watch.stop?.aborted) return outcomes();

    const workers: Worker[] = [];
    try {
      for (let thread = 0; thread < threads; thread++) {
        const workerData: Assignment = { problems, memories, method: method.name, seed, thread, threads, deadline };
        workers.push(new Worker(workerFile, { workerData, execArgv: [] }));
      }
      await supervise({ workers, centres, method, deadline, outcomes, onThreadLost }, watch);
      const found = outcomes();
      const seconds = sharedClock() - began;
      return found.map((outcome) => ({ ...outcome, seconds }));
    } finally {
      for (const centre of centres) centre.close();
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  };
}

function threadCount({ problems, workers = availableParallelism() }: SolveRequest, method: Method): number {
  const useful = method === auto ? 2 * problems.length + SPARE_THREADS : problems.length;
  return Math.max(1, Math.min(workers, useful));
}

interface Pool {
  readonly workers: readonly Worker[];
  readonly centres: readonly Findings[];
  readonly method: Method;
  readonly deadline: number;
  readonly outcomes: () => Outcome[];
  readonly onThreadLost: (reason: string) => void;
}

/** Settles when there is nothing left to wait for. */
function supervise(pool: Pool, { stop, onProgress }: SolveWatch): Promise<void> {
  const { workers, centres, method, deadline } = pool;
  const reportProgress = progressReporter(pool, onProgress);
  let running = workers.length;
  let crash: Error | undefined;
  let ticker: NodeJS.Timeout;

  const isOver = (): boolean => {
    if (method === auto) closeHarmlessCentres(centres);
    const open = centres.filter((centre) => !centre.isClosed);
    const grace = method === auto && open.every((centre) => centre.cost < Infinity) ? 0 : GRACE_SECONDS;
    return open.length === 0 || running === 0 || sharedClock() >= deadline + grace;
  };

  return new Promise<void>((resolve, reject) => {
    const look = (): void => {
      if (!isOver()) return;
      if (crash && running === 0 && centres.some((centre) => !centre.plan())) {
        reject(new Error(`The solver ended before it had a plan (${crash.message}). Try another method.`));
      } else {
        resolve();
      }
    };
    ticker = setInterval(() => {
      try {
        look();
        reportProgress();
      } catch (error) {
        reject(error as Error);
      }
    }, TICK_MS);
    stop?.addEventListener('abort', () => resolve());
    for (const worker of workers) {
      worker.on('message', look);
      worker.on('error', (error) => {
        if (error.name === 'EngineFault') return reject(error);
        crash = error;
        pool.onThreadLost(error.message);
      });
      worker.on('exit', () => {
        running--;
        look();
      });
    }
  }).finally(() => clearInterval(ticker));
}

function progressReporter({ centres, outcomes }: Pool, onProgress: SolveWatch['onProgress']): () => void {
  let [reportedChanges, nextReport] = [0, 0];
  return () => {
    if (!onProgress || sharedClock() < nextReport) return;
    const changes = centres.reduce((sum, centre) => sum + centre.changes, 0);
    if (changes === reportedChanges) return;
    reportedChanges = changes;
    onProgress(outcomes());
    nextReport = sharedClock() + PROGRESS_SECONDS;
  };
}
