import { app } from 'electron';
import { log } from '../log';
import { onGreeting, onPageLost } from '../window/greeting';
import { handle, send } from '../window/messages';
import { superviseSolver } from './supervisor';
import { startSolverProcess } from './utility-process';

export function setupSolver(): void {
  const supervisor = superviseSolver(startSolverProcess);
  const running = new Map<number, AbortController>();

  handle('solve', async ({ ticket, request }) => {
    const stopping = new AbortController();
    running.set(ticket, stopping);
    const began = performance.now();
    const solved = await supervisor.solve(request, {
      stop: stopping.signal,
      onProgress: (outcomes) => send('solveProgress', { ticket, outcomes }),
    });
    running.delete(ticket);
    log(solved.failure ? 'The solver failed' : 'Solved', {
      workCentres: request.problems.length,
      jobs: request.problems.reduce((count, { jobs }) => count + jobs.length, 0),
      milliseconds: Math.round(performance.now() - began),
      stopped: stopping.signal.aborted,
    });
    return solved;
  });
  handle('stopSolving', ({ ticket }) => running.get(ticket)?.abort());

  onGreeting(supervisor.warmUp);
  onPageLost(supervisor.endAll);
  app.on('quit', supervisor.endAll);
}
