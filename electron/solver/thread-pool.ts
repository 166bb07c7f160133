import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Method } from '../../shared/engine/method';
import { methodFor } from '../../shared/engine/methods/registry';
import type { Outcome } from '../../shared/engine/outcome';
import { SharedBest, sharedBestBytes } from '../../shared/engine/run/shared-best';
import { postFirstResults } from '../../shared/engine/run/first-results';
import { mostThreads } from '../../shared/engine/run/memory';
import { readOutcome } from '../../shared/engine/run/read-outcome';
import { solveProblem } from '../../shared/engine/solve';
import type { Solver, SolveRequest } from '../../shared/engine/solver';
import { packProblem } from './packed-problem';
import { ThreadStock } from './thread-stock';
import { sharedClock } from './thread-task';
import { superviseThreads } from './supervise-threads';

/** `auto` proves this many jobs sooner than a thread starts. */
const TOO_FEW_FOR_THREADS = 10;
/** The first plans for this many jobs take a few milliseconds. */
const QUICK_HEAD_START = 500;
const SLOW_TO_COPY = 5000;
/** Threads beyond two for each work centre only repeat its search from other seeds, and a few of those are enough. */
const SPARE_THREADS = 6;

function warnOfLostThread(reason: string): void {
  console.error(`A solver thread ended early (${reason}). The best plan found is kept.`);
}

/** Solves on worker threads, which end with the call. */
export const threadPoolSolver = (workerFile?: string, onThreadLost?: (reason: string) => void): Solver =>
  solverOn(new ThreadStock(workerFile), onThreadLost);

/**
 * The threads' best plans and bounds lie in shared memory, so the calling thread can answer at once, whether they are
 * busy, stuck or dead.
 */
export function solverOn(stock: ThreadStock, onThreadLost = warnOfLostThread): Solver {
  return async (request, watch = {}) => {
    const began = sharedClock();
    const { problems, seed, timeLimitSeconds } = request;
    const deadline = began + timeLimitSeconds;
    const method = methodFor(request.method, problems);
    const timed = (found: readonly Outcome[]): Outcome[] => {
      const seconds = sharedClock() - began;
      return found.map((outcome) => ({ ...outcome, seconds }));
    };
    const jobCount = problems.reduce((sum, { jobs }) => sum + jobs.length, 0);
    if (method.shareOfWork && jobCount <= TOO_FEW_FOR_THREADS && !problems.some(({ shop }) => shop)) {
      return timed(
        problems.map((problem) => solveProblem(problem, method, { timeLimitSeconds, seed, clock: sharedClock })),
      );
    }

    const threads = threadCount(request, method);
    const memories = problems.map((problem) => new SharedArrayBuffer(sharedBestBytes(problem, threads + 1)));
    const centres = problems.map((problem, index) => new SharedBest(problem, memories[index], threads));
    const outcomes = (): Outcome[] => timed(centres.map((centre) => readOutcome(centre, method.name, 0)));

    let workers: Worker[] = [];
    try {
      // Threads take tens of milliseconds to start. A small request may need none; a large one fills the wait.
      if (jobCount > QUICK_HEAD_START) workers = stock.take(threads);
      for (const centre of centres) postFirstResults(centre, method);
      if (centres.every((centre) => centre.isClosed) || watch.stop?.aborted) return outcomes();
      // A large problem's first plan need not wait while the problem is copied to each thread.
      if (jobCount > SLOW_TO_COPY && centres.every((centre) => centre.cost < Infinity)) watch.onProgress?.(outcomes());
      if (workers.length === 0) workers = stock.take(threads);
      const isCrowded = threads > 1 && threads >= availableParallelism();
      const task = {
        problems: problems.map(packProblem),
        memories,
        method: method.name,
        seed,
        threads,
        deadline,
        isCrowded,
      };
      workers.forEach((worker, thread) => stock.assign(worker, { ...task, thread }));
      await superviseThreads({ workers, centres, method, deadline, outcomes, onThreadLost }, watch);
      return outcomes();
    } finally {
      for (const centre of centres) centre.close();
      await stock.giveBack(workers);
    }
  };
}

function threadCount({ problems, workers = availableParallelism() }: SolveRequest, method: Method): number {
  const useful = method.shareOfWork ? 2 * problems.length + SPARE_THREADS : problems.length;
  return Math.max(1, Math.min(workers, useful, mostThreads(problems, method)));
}
