import { cheapBound } from '../bounds/cheap-bound';
import type { Method, Run, Steps } from '../method';
import { auto } from '../methods/auto';
import { shareOfWork } from '../methods/auto/share-of-work';
import { seededRandom } from '../random';
import { createRun } from './create-run';
import { explainNoPlan } from './explain-no-plan';
import type { Findings } from './findings';

/** One thread's place among those that work on a request. */
export interface Seat {
  readonly thread: number;
  readonly threads: number;
  readonly seed: number;
  /** In seconds, like `deadline`. */
  readonly clock: () => number;
  readonly deadline: number;
  /** Called when this thread has closed a work centre. */
  readonly onClose?: () => void;
}

/** Does one thread's part of the work on all the work centres. Returns when time is up or nothing is left for it. */
export function takeSeat(centres: readonly Findings[], method: Method, seat: Seat): void {
  if (method === auto) cooperate(centres, seat);
  else solveInTurn(centres, method, seat);
}

function runFor(findings: Findings, { seed, thread, clock, onClose }: Seat, deadline: number): Run {
  const random = seededRandom(seed + 7919 * thread);
  return createRun(findings, { random, timeIsUp: () => clock() >= deadline, onProof: onClose });
}

function* explainAndClose(findings: Findings, seat: Seat): Steps {
  yield* explainNoPlan(findings, runFor(findings, seat, seat.deadline));
  findings.close();
  seat.onClose?.();
}

function cooperate(centres: readonly Findings[], seat: Seat): void {
  const runs = centres.map((findings) => ({ problem: findings.problem, run: runFor(findings, seat, seat.deadline) }));
  const tasks = new Set([shareOfWork(runs, seat.thread, seat.threads)]);
  do {
    for (const task of tasks) if (task.next().done) tasks.delete(task);
    for (const findings of centres) {
      if (findings.bound === Infinity && findings.claim()) tasks.add(explainAndClose(findings, seat));
    }
  } while (tasks.size > 0 && seat.clock() < seat.deadline);
}

/** A named method cannot pause, so each centre gets a share of the time left. Small ones go first and pass theirs on. */
function solveInTurn(centres: readonly Findings[], method: Method, seat: Seat): void {
  const queue = [...centres].sort((a, b) => a.problem.jobs.length - b.problem.jobs.length);
  queue.forEach((findings, place) => {
    if (!findings.claim()) return;
    const now = seat.clock();
    const deadline = now + (seat.deadline - now) / Math.ceil((queue.length - place) / seat.threads);
    const run = runFor(findings, seat, deadline);
    run.raiseBound(cheapBound(findings.problem));
    if (findings.bound < Infinity) method.solve(findings.problem, run);
    if (findings.bound === Infinity) {
      const explanation = explainNoPlan(findings, run);
      while (!explanation.next().done && seat.clock() < deadline);
    }
    findings.close();
    seat.onClose?.();
  });
}
