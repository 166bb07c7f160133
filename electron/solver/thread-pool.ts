import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Method } from '../../shared/engine/method';
import { methodFor } from '../../shared/engine/methods/registry';
import type { Outcome } from '../../shared/engine/outcome';
import { SharedBest, sharedBestBytes } from '../../shared/engine/run/shared-best';
import { postFirstResults } from '../../shared/engine/run/first-results';
import { readOutcome } from '../../shared/engine/run/read-outcome';
import { solveProblem } from '../../shared/engine/solve';
import type { Solver, SolveRequest } from '../../shared/engine/solver';
import { sharedClock, type ThreadTask } from './thread-task';
import { superviseThreads } from './supervise-threads';

/** `auto` proves this many jobs sooner than a thread starts. */
const TOO_FEW_FOR_THREADS = 10;
/** The first plans for this many jobs take a few milliseconds. */
const QUICK_HEAD_START = 500;
/** Threads beyond two for each work centre only repeat its search from other seeds, and a few of those are enough. */
const SPARE_THREADS = 6;
/** A thread inside one long native call ends only when that returns, and Stop does not wait for it. */
const ENDING_MS = 100;

function warnOfLostThread(reason: string): void {
  console.error(`A solver thread ended early (${reason}). The best plan found is kept.`);
}

/**
 * Solves on worker threads, which end with the call. Their best plans and bounds lie in shared memory, so the calling thread can
 * answer at once, whether they are busy, stuck or dead.
 */
export function threadPoolSolver(
  workerFile = path.join(__dirname, 'solver-worker.cjs'),
  onThreadLost = warnOfLostThread,
): Solver {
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

    const workers: Worker[] = [];
    const startThreads = (): void => {
      // An unheard error would end the process, and one can still come after the supervisor has gone.
      while (workers.length < threads) workers.push(new Worker(workerFile, { execArgv: [] }).on('error', () => {}));
    };
    try {
      // Threads take tens of milliseconds to start. A small request may need none; a large one fills the wait.
      if (jobCount > QUICK_HEAD_START) startThreads();
      for (const centre of centres) postFirstResults(centre, method);
      if (centres.every((centre) => centre.isClosed) || watch.stop?.aborted) return outcomes();
      startThreads();
      workers.forEach((worker, thread) => {
        worker.postMessage({
          problems,
          memories,
          method: method.name,
          seed,
          thread,
          threads,
          deadline,
        } satisfies ThreadTask);
      });
      await superviseThreads({ workers, centres, method, deadline, outcomes, onThreadLost }, watch);
      return outcomes();
    } finally {
      const ended = Promise.all(workers.map((worker) => worker.terminate()));
      await Promise.race([ended, delay(ENDING_MS, undefined, { ref: false })]);
    }
  };
}

function threadCount({ problems, workers = availableParallelism() }: SolveRequest, method: Method): number {
  const useful = method.shareOfWork ? 2 * problems.length + SPARE_THREADS : problems.length;
  return Math.max(1, Math.min(workers, useful));
}
