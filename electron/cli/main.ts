import { threadPoolSolver } from '../solver/thread-pool';
import { runCommandLine } from './run-command-line';

void runCommandLine(process.argv.slice(2), { version: DUELINE_VERSION, solver: threadPoolSolver() }).then((exitCode) =>
  process.exit(exitCode),
);
