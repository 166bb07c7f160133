import { solverOn } from '../solver/thread-pool';
import { ThreadStock } from '../solver/thread-stock';
import { runCommandLine } from './run-command-line';

const args = process.argv.slice(2);
const threads = new ThreadStock();
// The threads get ready while the file is read. That takes a core, so only the one that will prove rehearses.
if (['solve', 'compare', 'promise'].includes(args[0])) threads.keep([undefined, 'proof']);

void runCommandLine(args, { version: DUELINE_VERSION, solver: solverOn(threads) }).then((exitCode) =>
  process.exit(exitCode),
);
