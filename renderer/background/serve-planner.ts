import type { Outcome } from '../../shared/engine/outcome';
import type { Solver, SolveWatch } from '../../shared/engine/solver';
import type { ShopWithPlan } from '../../shared/project/project';
import { messageOf } from './error-message';
import type { FromWorker, ToWorker } from './planner-messages';
import { REQUESTS, type Run } from './planner-requests';

interface Call {
  readonly watch: SolveWatch | undefined;
  readonly resolve: (outcomes: readonly Outcome[]) => void;
  readonly reject: (error: unknown) => void;
}

/** The worker's side of the background planner. It returns the listener for the window's messages. */
export function servePlanner(post: (message: FromWorker) => void): (message: ToWorker) => void {
  const stoppers = new Map<number, AbortController>();
  const calls = new Map<number, Call>();
  let lastCall = 0;
  let lastShop: ShopWithPlan;

  const solver: Solver = (request, watch) => {
    const call = ++lastCall;
    const stop = (): void => post({ kind: 'stop-solving', call });
    return new Promise<readonly Outcome[]>((resolve, reject) => {
      calls.set(call, { watch, resolve, reject });
      post({ kind: 'solve', call, request, wantsProgress: watch?.onProgress !== undefined });
      if (watch?.stop?.aborted) stop();
      else watch?.stop?.addEventListener('abort', stop);
    }).finally(() => calls.delete(call));
  };

  async function answer({
    id,
    name,
    shop = lastShop,
    given,
    wantsProgress,
  }: Extract<ToWorker, { kind: 'ask' }>): Promise<void> {
    lastShop = shop;
    const stopper = new AbortController();
    stoppers.set(id, stopper);
    const request = REQUESTS[name] as (run: Run<unknown>, ...given: readonly unknown[]) => unknown;
    const onProgress = wantsProgress ? (value: unknown): void => post({ kind: 'progress', id, value }) : undefined;
    try {
      post({ kind: 'answer', id, value: await request({ shop, solver, stop: stopper.signal, onProgress }, ...given) });
    } catch (error) {
      post({ kind: 'failed', id, message: messageOf(error) });
    } finally {
      stoppers.delete(id);
    }
  }

  function useImprovement(call: number, outcomes: readonly Outcome[]): void {
    try {
      calls.get(call)?.watch?.onProgress?.(outcomes);
    } catch (error) {
      calls.get(call)?.reject(error);
      post({ kind: 'stop-solving', call });
    }
    post({ kind: 'improvement-used', call });
  }

  return (message) => {
    switch (message.kind) {
      case 'ask':
        return void answer(message);
      case 'stop':
        return stoppers.get(message.id)?.abort();
      case 'improved':
        return useImprovement(message.call, message.outcomes);
      case 'solved':
        return calls.get(message.call)?.resolve(message.outcomes);
      case 'solver-failed':
        return calls.get(message.call)?.reject(new Error(message.message));
    }
  };
}
