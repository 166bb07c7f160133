import { utilityProcess } from 'electron';
import path from 'node:path';
import type { SolverProcess } from './supervisor';

export function startSolverProcess(): SolverProcess {
  const child = utilityProcess.fork(path.join(__dirname, '../node/solver-process.cjs'), [], {
    serviceName: 'Dueline solver',
  });
  let hasExited = false;
  child.on('exit', () => (hasExited = true));

  function kill(): void {
    if (hasExited) return;
    if (child.pid === undefined) return void child.once('spawn', kill);
    try {
      // `child.kill()` only asks, and a process that hangs may not listen.
      process.kill(child.pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }

  return {
    post: (message) => child.postMessage(message),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.on('exit', listener),
    kill,
  };
}
