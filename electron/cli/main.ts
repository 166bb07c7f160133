// Kept small, so that the threads start at once and all the rest comes from the code cache.
import path from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { runBundle } from '../code-cache';
import { ThreadStock } from '../solver/thread-stock';
import type * as NodeHost from './node-host';

function runMainThread(args: string[]): void {
  const threads = new ThreadStock(__filename);
  // The threads get ready while the file is read. That takes a core, so only the one that will prove rehearses.
  if (['solve', 'compare', 'promise'].includes(args[0])) threads.keep([undefined, 'proof']);
  const { runUnderNode } = runBundle<typeof NodeHost>(path.join(__dirname, 'command-line.cjs'));
  void runUnderNode(args, threads).then((exitCode) => process.exit(exitCode));
}

if (isMainThread) runMainThread(process.argv.slice(2));
else runBundle(path.join(__dirname, 'solver-worker.cjs'));
