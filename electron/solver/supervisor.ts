import { totalmem } from 'node:os';
import type { Outcome } from '../../shared/engine/outcome';
import type { SolveRequest, SolveWatch } from '../../shared/engine/solver';
import type { SolveReply } from '../../shared/ipc';
import { HEARTBEAT_MS, type FromSolverProcess, type ToSolverProcess } from './process-messages';

export interface SolverProcess {
  post(message: ToSolverProcess): void;
  onMessage(listener: (message: FromSolverProcess) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}

interface Supervisor {
  /** Never rejects. Each request has a process to itself, so a failure costs no other. */
  solve(request: SolveRequest, watch?: SolveWatch): Promise<SolveReply>;
  /** Starts a process ahead of the next request. */
  warmUp(): void;
  endAll(): void;
}

/** How long a solver may be silent, or run past its time limit. */
const PATIENCE_MS = 10_000;
/** After this, a stopped solver's last reported plan is the answer. */
const STOP_MS = 150;

const CRASHED = 'The solver stopped unexpectedly.';
const HUNG = 'The solver stopped answering and was ended.';
const OUT_OF_MEMORY = 'The solver ran out of memory and was ended. Try a shorter time limit or the method “search”.';

/** A process, and whoever is listening to it at present. */
interface Slot {
  readonly process: SolverProcess;
  listener?: (message: FromSolverProcess) => void;
}

/** Watches one request. `isSound` says whether the process may be given another. */
function attend(
  slot: Slot,
  request: SolveRequest,
  watch: SolveWatch,
  maxMemoryBytes: number,
): Promise<{ solved: SolveReply; isSound: boolean }> {
  return new Promise((resolve) => {
    let latest: readonly Outcome[] | undefined;
    let isOverdueToStop = false;
    let isFinished = false;
    // Counted in ticks and not by the clock, so that a computer waking from sleep does not look like a hang.
    let silentMs = 0;
    let remainingMs = request.timeLimitSeconds * 1000;

    const finish = (solved: SolveReply, isSound = false): void => {
      if (isFinished) return;
      isFinished = true;
      clearInterval(watchdog);
      slot.listener = undefined;
      resolve({ solved, isSound });
    };
    const fail = (failure: string): void => finish({ outcomes: latest, failure });
    const answerStop = (): void => {
      if (isOverdueToStop && latest) finish({ outcomes: latest });
    };
    const stop = (): void => {
      if (isFinished) return;
      slot.process.post({ kind: 'stop' });
      remainingMs = 0;
      setTimeout(() => {
        isOverdueToStop = true;
        answerStop();
      }, STOP_MS);
    };

    const watchdog = setInterval(() => {
      silentMs += HEARTBEAT_MS;
      remainingMs -= HEARTBEAT_MS;
      if (silentMs > PATIENCE_MS || remainingMs < -PATIENCE_MS) fail(HUNG);
    }, HEARTBEAT_MS);

    slot.listener = (message) => {
      silentMs = 0;
      switch (message.kind) {
        case 'heartbeat':
          return message.memoryBytes > maxMemoryBytes ? fail(OUT_OF_MEMORY) : undefined;
        case 'progress':
          latest = message.outcomes;
          watch.onProgress?.(latest);
          return answerStop();
        case 'solved':
          return finish({ outcomes: message.outcomes, failure: message.failure }, !message.failure);
        case 'failed':
          return fail(message.message);
      }
    };
    slot.process.post({ kind: 'solve', request });
    if (watch.stop?.aborted) stop();
    else watch.stop?.addEventListener('abort', stop);
  });
}

/** Owns the solver's processes. By default one may take three quarters of the computer's memory. */
export function superviseSolver(start: () => SolverProcess, maxMemoryBytes = 0.75 * totalmem()): Supervisor {
  const living = new Set<Slot>();
  let idle: Slot | undefined;

  function startSlot(): Slot {
    const slot: Slot = { process: start() };
    living.add(slot);
    slot.process.onMessage((message) => slot.listener?.(message));
    slot.process.onExit(() => end(slot));
    return slot;
  }

  function end(slot: Slot): void {
    if (!living.delete(slot)) return;
    if (idle === slot) idle = undefined;
    slot.listener?.({ kind: 'failed', message: CRASHED });
    slot.process.kill();
  }

  return {
    async solve(request, watch = {}) {
      const slot = idle ?? startSlot();
      idle = undefined;
      const { solved, isSound } = await attend(slot, request, watch, maxMemoryBytes);
      if (isSound && !idle && living.has(slot)) idle = slot;
      else end(slot);
      return solved;
    },
    warmUp() {
      idle ??= startSlot();
    },
    endAll: () => living.forEach(end),
  };
}
