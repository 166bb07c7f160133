import type { Worker } from 'node:worker_threads';
import type { Method } from '../../shared/engine/method';
import type { Outcome } from '../../shared/engine/outcome';
import type { SharedBest } from '../../shared/engine/run/shared-best';
import { closeHarmlessCentres } from '../../shared/engine/run/worst-centre';
import type { SolveWatch } from '../../shared/engine/solver';
import { sharedClock, type ThreadReport } from './thread-task';

const TICK_MS = 20;
const PROGRESS_SECONDS = 0.25;
/** Reports on very large plans come less often, so that they take no more than this share of a core. */
const PROGRESS_SHARE = 0.2;
/** How long past the limit the threads may take to hand in a named method's plan, or the cause of there being none. */
const GRACE_SECONDS = 1;

interface Pool {
  readonly workers: readonly Worker[];
  readonly centres: readonly SharedBest[];
  readonly method: Method;
  readonly deadline: number;
  readonly outcomes: () => Outcome[];
  readonly onThreadLost: (reason: string) => void;
}

/** Settles when there is nothing left to wait for. */
export function superviseThreads(pool: Pool, { stop, onProgress }: SolveWatch): Promise<void> {
  const { workers, centres, method, deadline } = pool;
  const reportProgress = progressReporter(pool, onProgress);
  const running = new Set(workers);
  const partings: (() => void)[] = [];
  let crash: Error | undefined;
  let ticker: NodeJS.Timeout;

  const isOver = (): boolean => {
    if (method.shareOfWork) closeHarmlessCentres(centres);
    const open = centres.filter((centre) => !centre.isClosed);
    const grace = method.shareOfWork && open.every((centre) => centre.cost < Infinity) ? 0 : GRACE_SECONDS;
    return open.length === 0 || running.size === 0 || sharedClock() >= deadline + grace;
  };

  return new Promise<void>((resolve, reject) => {
    const look = (): void => {
      if (!isOver()) return;
      if (crash && running.size === 0 && centres.some((centre) => !centre.plan())) {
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
    const onError = (error: Error): void => {
      if (error.name === 'EngineFault') return reject(error);
      crash = error;
      pool.onThreadLost(error.message);
    };
    for (const worker of workers) {
      const onEnd = (): void => {
        running.delete(worker);
        look();
      };
      const onReport = (report: ThreadReport): void => (report === 'idle' ? onEnd() : look());
      worker.on('message', onReport).on('error', onError).on('exit', onEnd);
      partings.push(() => worker.off('message', onReport).off('error', onError).off('exit', onEnd));
    }
  }).finally(() => {
    clearInterval(ticker);
    for (const part of partings) part();
  });
}

function progressReporter({ centres, outcomes }: Pool, onProgress: SolveWatch['onProgress']): () => void {
  let [reportedChanges, nextReport] = [0, 0];
  return () => {
    if (!onProgress || sharedClock() < nextReport) return;
    const changes = centres.reduce((sum, centre) => sum + centre.changes, 0);
    if (changes === reportedChanges) return;
    reportedChanges = changes;
    const began = sharedClock();
    onProgress(outcomes());
    nextReport = sharedClock() + Math.max(PROGRESS_SECONDS, (sharedClock() - began) / PROGRESS_SHARE);
  };
}
