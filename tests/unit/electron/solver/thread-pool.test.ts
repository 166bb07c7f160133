import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { solverOn, threadPoolSolver } from '../../../../electron/solver/thread-pool';
import { ThreadStock } from '../../../../electron/solver/thread-stock';
import { findFault } from '../../../../shared/engine/checker/find-fault';
import { eddSequence } from '../../../../shared/engine/one-machine/methods/earliest-due-date';
import type { Outcome } from '../../../../shared/engine/outcome';
import { makeJob, type Problem } from '../../../../shared/engine/problem';
import { optimumByEnumeration } from '../../engine/support/enumeration';
import { randomProblem } from '../../engine/support/random-problem';

const folder = mkdtempSync(path.join(tmpdir(), 'dueline-threads-'));
afterAll(() => rmSync(folder, { recursive: true }));

let built = 0;
function bundle(contents: string) {
  const outfile = path.join(folder, `${built++}.cjs`);
  buildSync({ stdin: { contents, resolveDir: process.cwd() }, outfile, bundle: true, platform: 'node' });
  return outfile;
}

const realWorker = bundle(`import './electron/solver/worker'`);
/** A thread that runs `script` with the shared best of the first problem. */
const scriptedWorker = (script: string) =>
  bundle(`
    import { parentPort } from 'node:worker_threads';
    import { unpackProblem } from './electron/solver/packed-problem';
    import { SharedBest } from './shared/engine/run/shared-best';
    parentPort.once('message', ({ problems, memories, thread }) => {
      const known = new SharedBest(unpackProblem(problems[0]), memories[0], thread);
      ${script}
    });`);

/** Far longer than a test may take, so a call that returns did not wait for its time limit. */
const request = { method: 'auto', timeLimitSeconds: 3600, seed: 1, workers: 2 };
const hard = randomProblem(1, { jobs: 300, goal: 'jit', noIdle: false, features: ['changeovers', 'release'] });
const lateOnly = randomProblem(1, { jobs: 100, goal: 'tardiness', features: [] });

function expectCheckedPlan(problem: Problem, outcome: Outcome) {
  expect(outcome.status).toBe('feasible');
  expect('solution' in outcome && findFault(problem, outcome.solution)).toBeUndefined();
}

describe('the thread pool', () => {
  it.each([1, 3])('proves a hundred work centres side by side on %i threads', async (workers) => {
    const problems = Array.from({ length: 100 }, (_, seed) => randomProblem(seed, { jobs: 5, goal: 'jit' }));
    const outcomes = await threadPoolSolver(realWorker)({ ...request, problems, workers });
    const optima = problems.map(optimumByEnumeration);
    expect(outcomes).toMatchObject(
      optima.map((cost) => (cost === Infinity ? { status: 'infeasible' } : { status: 'optimal', solution: { cost } })),
    );
  });

  it('proves a handful of jobs without starting a thread', async () => {
    const problem = randomProblem(2, { jobs: 6, goal: 'jit', features: ['fee'] });
    const outcomes = await threadPoolSolver(scriptedWorker('for (;;);'))({ ...request, problems: [problem] });
    expect(outcomes).toMatchObject([{ status: 'optimal', lowerBound: optimumByEnumeration(problem) }]);
  });

  it('gives every work centre a named rule, unimproved, however short the time', async () => {
    const problems = [1, 2, 3].map((seed) => randomProblem(seed, { jobs: 20, goal: 'jit', features: [] }));
    const outcomes = await threadPoolSolver(realWorker)({
      ...request,
      problems,
      method: 'edd',
      timeLimitSeconds: 0.001,
    });
    expect(outcomes).toMatchObject(
      problems.map((problem) => ({ method: 'edd', solution: { order: eddSequence(problem) } })),
    );
  });

  it('reports better plans as they come, and keeps the best when stopped', async () => {
    const stop = new AbortController();
    const costs: number[] = [];
    const onProgress = ([outcome]: readonly Outcome[]) => {
      if ('solution' in outcome) costs.push(outcome.solution.cost);
      if (new Set(costs).size > 1) stop.abort();
    };
    const [outcome] = await threadPoolSolver(realWorker)(
      { ...request, problems: [hard] },
      { onProgress, stop: stop.signal },
    );
    expectCheckedPlan(hard, outcome);
    expect('solution' in outcome && outcome.solution.cost).toBeLessThan(costs[0]);
  });

  it('stops work on a centre that cannot have the worst lateness', async () => {
    const worst: Problem = { goal: 'max-lateness', noIdle: false, jobs: [makeJob({ duration: 1e6, due: 0 })] };
    const outcomes = await threadPoolSolver(realWorker)({
      ...request,
      problems: [{ ...hard, goal: 'max-lateness' }, worst],
    });
    expect(outcomes).toMatchObject([{ status: 'feasible' }, { status: 'optimal', lowerBound: 1e6 }]);
  });

  it('answers Stop while its threads are stuck', async () => {
    const stop = new AbortController();
    const solver = threadPoolSolver(scriptedWorker('known.postBound(7); for (;;);'));
    const onProgress = ([outcome]: readonly Outcome[]) =>
      'lowerBound' in outcome && outcome.lowerBound === 7 && stop.abort();
    const plain = randomProblem(1, { jobs: 30, goal: 'jit', features: ['unitRates'] });
    const problem = { ...plain, noIdle: false, jobs: plain.jobs.map((job) => ({ ...job, due: 50, earlyBefore: 50 })) };
    expectCheckedPlan(
      problem,
      (await solver({ ...request, problems: [problem] }, { onProgress, stop: stop.signal }))[0],
    );
  });

  it.each(['auto', 'search', 'branch-and-bound', 'spt'])(
    'leaves a plan and a finite bound when %s is stopped before any thread has begun',
    async (method) => {
      const stop = new AbortController();
      const solving = threadPoolSolver(scriptedWorker('for (;;);'))(
        { ...request, method, problems: [lateOnly] },
        { stop: stop.signal },
      );
      stop.abort();
      const [outcome] = await solving;
      expectCheckedPlan(lateOnly, outcome);
      expect('lowerBound' in outcome && outcome.lowerBound).toBeGreaterThanOrEqual(0);
    },
  );

  it('keeps to the time limit while its threads are stuck', async () => {
    const [outcome] = await threadPoolSolver(scriptedWorker('for (;;);'))({
      ...request,
      problems: [hard],
      timeLimitSeconds: 0.1,
    });
    expectCheckedPlan(hard, outcome);
  });

  it('keeps the best plan, and says so, when its threads cannot get memory', async () => {
    const onThreadLost = vi.fn();
    const solver = threadPoolSolver(scriptedWorker('known.table = new ArrayBuffer(2 ** 53);'), onThreadLost);
    expectCheckedPlan(hard, (await solver({ ...request, problems: [hard] }))[0]);
    expect(onThreadLost).toHaveBeenCalledTimes(2);
  });

  it('fails when its threads crash before there is any plan', async () => {
    const solver = threadPoolSolver(scriptedWorker('throw new Error("broken");'), () => {});
    await expect(solver({ ...request, problems: [lateOnly], method: 'branch-and-bound' })).rejects.toThrow(
      /before it had a plan \(broken\)/,
    );
  });

  it.each([
    ['a bound above the plan', 'known.postBound(1e15);'],
    ['a plan with a false cost', 'known.postPlan({ ...known.plan(), cost: 1e4 });'],
  ])('refuses to pass on %s', async (_, script) => {
    await expect(threadPoolSolver(scriptedWorker(script))({ ...request, problems: [hard] })).rejects.toThrow(
      /own check failed/,
    );
  });
});

describe('threads that are kept between requests', () => {
  const small = Array.from({ length: 8 }, (_, seed) =>
    randomProblem(seed, { jobs: 5, goal: 'tardiness', features: ['fee'] }),
  );
  const optima = small.map((problem) => ({ status: 'optimal', lowerBound: optimumByEnumeration(problem) }));

  /** A solver on a stock that keeps one thread, and the threads that it gave to each request. */
  function watchedStock(workerFile: string) {
    const stock = new ThreadStock(workerFile).keep(['proof']);
    const take = vi.spyOn(stock, 'take');
    return { solver: solverOn(stock), taken: () => take.mock.results.map(({ value }) => value as Worker[]) };
  }

  it('serve one request after another, with more threads or fewer, and after a stop', async () => {
    const { solver, taken } = watchedStock(realWorker);
    for (const workers of [1, 3, 2])
      expect(await solver({ ...request, problems: small, workers })).toMatchObject(optima);
    const stop = new AbortController();
    const [stopped] = await solver(
      { ...request, problems: [hard] },
      { onProgress: () => stop.abort(), stop: stop.signal },
    );
    expectCheckedPlan(hard, stopped);
    expect(await solver({ ...request, problems: small })).toMatchObject(optima);
    expect(taken().map(({ length }) => length)).toEqual([1, 3, 2, 2, 2]);
  });

  it('are used again once they are idle', async () => {
    const { solver, taken } = watchedStock(
      bundle(`
      import { parentPort } from 'node:worker_threads';
      parentPort.on('message', () => parentPort.postMessage('idle'));`),
    );
    vi.spyOn(process.memoryUsage, 'rss').mockReturnValueOnce(0);
    for (let count = 0; count < 2; count++) await solver({ ...request, problems: [hard], workers: 1 });
    expect(taken()[1][0]).toBe(taken()[0][0]);
  });

  it('are replaced when they are stuck', async () => {
    const { solver, taken } = watchedStock(scriptedWorker('for (;;);'));
    for (let count = 0; count < 2; count++)
      await solver({ ...request, problems: [hard], workers: 1, timeLimitSeconds: 0.05 });
    expect(taken()[1][0]).not.toBe(taken()[0][0]);
  });
});
