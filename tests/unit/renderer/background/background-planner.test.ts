import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BackgroundPlanner, type PlannerWorker } from '../../../../renderer/background/background-planner';
import { servePlanner } from '../../../../renderer/background/serve-planner';
import type { Solver } from '../../../../shared/engine/solver';
import { inThreadSolver } from '../../engine/support/in-thread-solver';
import { shopOf } from '../../planning/support/shops';

beforeEach(() => vi.stubGlobal('requestAnimationFrame', setTimeout));
afterEach(() => vi.unstubAllGlobals());

/** The worker's code in this thread, behind messages that are copied and delivered later. */
function plannerWith(solver: Solver) {
  const workers: PlannerWorker[] = [];
  const planner = new BackgroundPlanner(() => {
    const receive = servePlanner((data) => {
      setTimeout((copy) => worker.onmessage?.call(worker as Worker, copy), 0, structuredClone({ data }));
    });
    const postMessage = (message: unknown) => void setTimeout(receive, 0, structuredClone(message));
    const worker: PlannerWorker = { postMessage, terminate() {}, onmessage: null, onerror: null };
    workers.push(worker);
    return worker;
  }, solver);
  return { planner, workers };
}

/** Reports its plan at once, and ends only when it is stopped. */
const untilStopped: Solver = async (request, watch) => {
  const stopped = new Promise<void>((resolve) => watch?.stop?.addEventListener('abort', resolve));
  const outcomes = await inThreadSolver(request);
  watch?.onProgress?.(outcomes);
  await stopped;
  return outcomes;
};

/** Whichever runs second is late by `late`. */
const twoJobs = (late: number) => shopOf({ A: { duration: late, due: late }, B: { duration: late, due: late } });

test('requests that overlap each get their own answer', async () => {
  const { planner } = plannerWith(inThreadSolver);
  const answers = await Promise.all([3, 5].map((late) => planner.ask('plan', { shop: twoJobs(late) })));
  expect(answers).toMatchObject([{ plan: { cost: 3 } }, { plan: { cost: 5 } }]);
});

test('progress reaches the window, and stopping keeps the best plan', async () => {
  const stopper = new AbortController();
  const onProgress = vi.fn(() => stopper.abort());
  const options = { shop: twoJobs(3), stop: stopper.signal, onProgress };
  expect(await plannerWith(untilStopped).planner.ask('plan', options)).toMatchObject({ plan: { cost: 3 } });
  expect(onProgress).toHaveBeenCalledWith(expect.objectContaining({ cost: 3 }));
});

test('a request that was stopped before it began still ends', async () => {
  const options = { shop: twoJobs(3), stop: AbortSignal.abort() };
  expect(await plannerWith(untilStopped).planner.ask('plan', options)).toMatchObject({ ok: true });
});

test('a solver that fails is quoted', async () => {
  const { planner } = plannerWith(() => Promise.reject(new Error('The solver ran out of memory.')));
  await expect(planner.ask('plan', { shop: twoJobs(3) })).rejects.toThrow('The solver ran out of memory.');
});

test('a worker that dies fails its requests, and the next request starts another', async () => {
  const { planner, workers } = plannerWith(inThreadSolver);
  const lost = planner.ask('plan', { shop: twoJobs(3) });
  workers[0].onerror?.call(workers[0] as Worker, new Event('error') as ErrorEvent);
  await expect(lost).rejects.toThrow('Planning stopped unexpectedly');
  expect(await planner.ask('plan', { shop: twoJobs(5) })).toMatchObject({ plan: { cost: 5 } });
  expect(workers).toHaveLength(2);
});
