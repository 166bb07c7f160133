import { solverOn } from '../solver/thread-pool';
import type { ThreadStock } from '../solver/thread-stock';
import { runCommandLine } from './run-command-line';

/** The command line outside the desktop program. Resolves with the exit code. */
export const runUnderNode = (args: readonly string[], threads: ThreadStock): Promise<number> =>
  runCommandLine(args, { version: DUELINE_VERSION, solver: solverOn(threads) });
