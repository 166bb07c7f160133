// What `import … from 'dueline'` gives.
import type { Solver } from '../shared/index';
import { threadPoolSolver as solverOnThreads } from './solver/thread-pool';

export * from '../shared/index';

// Its type is spelled out, so that a program needs no typings of Node to compile against the package.
/** Solves on worker threads, which end with the call. */
export const threadPoolSolver: (workerFile?: string, onThreadLost?: (reason: string) => void) => Solver =
  solverOnThreads;
