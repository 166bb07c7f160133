import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { FromSolverProcess, ToSolverProcess } from '../../../../electron/solver/process-messages';
import { superviseSolver } from '../../../../electron/solver/supervisor';
import type { Outcome } from '../../../../shared/engine/outcome';

const request = { problems: [], method: 'auto', timeLimitSeconds: 60, seed: 1 };
const costing = (cost: number): Outcome[] => [
  { status: 'feasible', method: 'auto', seconds: 0, lowerBound: 0, solution: { order: [0], starts: [0], cost } },
];

class FakeProcess {
  received: ToSolverProcess['kind'][] = [];
  killed = false;
  say!: (message: FromSolverProcess) => void;
  exit!: () => void;
  post = (message: ToSolverProcess) => this.received.push(message.kind);
  onMessage = (listener: FakeProcess['say']) => (this.say = listener);
  onExit = (listener: () => void) => (this.exit = listener);
  kill = () => (this.killed = true);

  liveFor(seconds: number) {
    for (let second = 0; second < seconds; second++) {
      vi.advanceTimersByTime(1000);
      this.say({ kind: 'heartbeat', memoryBytes: 1 });
    }
  }
}

function supervised() {
  const processes: FakeProcess[] = [];
  const supervisor = superviseSolver(() => processes[processes.push(new FakeProcess()) - 1], 1000);
  return { supervisor, processes };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a process that was started ahead serves one request after another', async () => {
  const { supervisor, processes } = supervised();
  supervisor.warmUp();
  for (const cost of [7, 5]) {
    const onProgress = vi.fn();
    const solving = supervisor.solve(request, { onProgress });
    processes[0].say({ kind: 'progress', outcomes: costing(9) });
    processes[0].liveFor(60);
    processes[0].say({ kind: 'solved', outcomes: costing(cost) });
    expect(await solving).toEqual({ outcomes: costing(cost) });
    expect(onProgress.mock.calls).toEqual([[costing(9)]]);
  }
  expect(processes).toMatchObject([{ killed: false }]);
});

test.each<[string, (process: FakeProcess) => unknown, RegExp]>([
  ['crashes', (process) => process.exit(), /stopped unexpectedly/],
  ['falls silent', () => vi.advanceTimersByTime(11_000), /stopped answering/],
  ['runs far past its time limit', (process) => process.liveFor(71), /stopped answering/],
  ['takes too much memory', (process) => process.say({ kind: 'heartbeat', memoryBytes: 1001 }), /out of memory/],
  [
    'loses a thread',
    (process) => process.say({ kind: 'solved', outcomes: costing(8), failure: 'A thread died.' }),
    /thread died/,
  ],
])('a solver that %s is ended, its best plan stays, and the next request gets a new one', async (_, fault, message) => {
  const { supervisor, processes } = supervised();
  const solving = supervisor.solve(request);
  processes[0].say({ kind: 'progress', outcomes: costing(9) });
  processes[0].say({ kind: 'progress', outcomes: costing(8) });
  fault(processes[0]);
  expect(await solving).toEqual({ outcomes: costing(8), failure: expect.stringMatching(message) });
  void supervisor.solve(request);
  expect(processes.map(({ killed }) => killed)).toEqual([true, false]);
});

test('a stop is answered within 200 ms with the best plan, even by a solver that ignores it', async () => {
  const { supervisor, processes } = supervised();
  const stopping = new AbortController();
  const solving = supervisor.solve(request, { stop: stopping.signal });
  processes[0].say({ kind: 'progress', outcomes: costing(9) });
  stopping.abort();
  vi.advanceTimersByTime(199);
  expect(await solving).toEqual({ outcomes: costing(9) });
  expect(processes).toMatchObject([{ received: ['solve', 'stop'], killed: true }]);
});

test('a stop before the first plan waits for that plan', async () => {
  const { supervisor, processes } = supervised();
  const solving = supervisor.solve(request, { stop: AbortSignal.abort() });
  processes[0].liveFor(2);
  processes[0].say({ kind: 'progress', outcomes: costing(9) });
  expect(await solving).toEqual({ outcomes: costing(9) });
});

test('a late stop does not reach the next request', async () => {
  const { supervisor, processes } = supervised();
  const stopping = new AbortController();
  const first = supervisor.solve(request, { stop: stopping.signal });
  processes[0].say({ kind: 'solved', outcomes: costing(1) });
  await first;
  void supervisor.solve(request);
  stopping.abort();
  expect(processes[0].received).toEqual(['solve', 'solve']);
});

test('requests in flight together fail apart, and none survives the end of the app', async () => {
  const { supervisor, processes } = supervised();
  const solving = [supervisor.solve(request), supervisor.solve(request), supervisor.solve(request)];
  processes[0].exit();
  processes[1].say({ kind: 'solved', outcomes: costing(4) });
  expect(await solving[0]).toEqual({ failure: expect.any(String) });
  expect(await solving[1]).toEqual({ outcomes: costing(4) });
  supervisor.endAll();
  expect(await solving[2]).toHaveProperty('failure');
  expect(processes.map(({ killed }) => killed)).toEqual([true, true, true]);
});
