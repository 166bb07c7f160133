import { cheapBound } from '../bounds/cheap-bound';
import type { Method, Run, Steps } from '../method';
import { auto } from '../methods/auto';
import { shareOfWork } from '../methods/auto/share-of-work';
import { search } from '../methods/search';
import { seededRandom } from '../random';
import { inTurns } from '../steps';
import { createRun } from './create-run';
import { explainNoPlan } from './explain-no-plan';
import type { Findings } from './findings';

/** "No plan" is no use without its cause, so finding the cause may run this far past the time limit. */
const EXPLAINING_SECONDS = 0.3;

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

function explainWhileTimeLasts(explanations: Steps, { clock }: Seat, deadline: number): void {
  while (!explanations.next().done && clock() < deadline + EXPLAINING_SECONDS);
}

function cooperate(centres: readonly Findings[], seat: Seat): void {
  const runs = centres.map((findings) => ({ problem: findings.problem, run: runFor(findings, seat, seat.deadline) }));
  const work = shareOfWork(runs, seat.thread, seat.threads);
  const explanations = new Set<Steps>();
  let isWorking: boolean;
  do {
    isWorking = !work.next().done;
    for (const findings of centres) {
      if (findings.bound === Infinity && findings.claim()) explanations.add(explainAndClose(findings, seat));
    }
    for (const explanation of explanations) if (explanation.next().done) explanations.delete(explanation);
  } while (isWorking && seat.clock() < seat.deadline);
  explainWhileTimeLasts(inTurns(...explanations), seat, seat.deadline);
}

/** A named method cannot pause, so each centre gets a share of the time left. Small ones go first and pass theirs on. */
function solveInTurn(centres: readonly Findings[], method: Method, seat: Seat): void {
  const queue = [...centres].sort((a, b) => a.problem.jobs.length - b.problem.jobs.length);
  queue.forEach((findings, place) => {
    if (!findings.claim()) return;
    const { problem } = findings;
    const now = seat.clock();
    const deadline = now + (seat.deadline - now) / Math.ceil((queue.length - place) / seat.threads);
    const run = runFor(findings, seat, deadline);
    // A priority rule is quicker than the bound, and its plan is needed more. The other methods can stop at the bound.
    const isRule = !method.exact && method !== search;
    if (isRule) method.solve(problem, run);
    if (!findings.isClosed) run.raiseBound(cheapBound(problem));
    if (!isRule && !findings.isClosed && findings.bound < Infinity) method.solve(problem, run);
    if (findings.bound === Infinity) explainWhileTimeLasts(explainNoPlan(findings, run), seat, deadline);
    findings.close();
    seat.onClose?.();
  });
}
