import { algorithmsFor } from '../algorithms';
import { isPriorityRule, type Method, type Run, type Steps } from '../method';
import { seededRandom } from '../random';
import { inTurns } from '../steps';
import { createRun } from './create-run';
import { bytesPerProof } from './memory';
import type { SharedBest } from './shared-best';

/** "No plan" is no use without its cause, so finding the cause may run this far past the time limit. */
const EXPLAINING_SECONDS = 0.3;

/** One thread's place among those that work on a request. */
export interface ThreadSetting {
  readonly thread: number;
  readonly threads: number;
  readonly seed: number;
  /** In seconds, like `deadline`. */
  readonly clock: () => number;
  readonly deadline: number;
  /** Called when this thread has closed a work centre. */
  readonly onClose?: () => void;
  /** Called between the steps of a thread that only searches, while its searches gain nothing. */
  readonly onStall?: () => void;
}

/** Does one thread's part of the work on all the work centres. Returns when time is up or nothing is left for it. */
export function solveOnThread(centres: readonly SharedBest[], method: Method, setting: ThreadSetting): void {
  if (method.shareOfWork) cooperate(centres, method.shareOfWork, setting);
  else solveInTurn(centres, method, setting);
}

function runFor(
  known: SharedBest,
  { seed, thread, clock, onClose }: ThreadSetting,
  deadline: number,
  memoryBytes?: number,
): Run {
  const random = seededRandom(seed + 7919 * thread);
  const began = clock();
  const elapsedShare = (): number => (clock() - began) / Math.max(1e-9, deadline - began);
  return createRun(known, { random, memoryBytes, elapsedShare, timeIsUp: () => clock() >= deadline, onProof: onClose });
}

function* explainAndClose(known: SharedBest, setting: ThreadSetting): Steps {
  yield* algorithmsFor(known.problem).explainNoPlan(known, runFor(known, setting, setting.deadline));
  known.close();
  setting.onClose?.();
}

function explainWhileTimeLasts(explanations: Steps, { clock }: ThreadSetting, deadline: number): void {
  while (!explanations.next().done && clock() < deadline + EXPLAINING_SECONDS);
}

function cooperate(
  centres: readonly SharedBest[],
  shareOfWork: NonNullable<Method['shareOfWork']>,
  setting: ThreadSetting,
): void {
  const memoryBytes = bytesPerProof(centres.length, setting.threads);
  const runs = centres.map((known) => ({
    problem: known.problem,
    run: runFor(known, setting, setting.deadline, memoryBytes),
  }));
  const work = shareOfWork(runs, setting.thread, setting.threads, setting.onStall);
  const explanations = new Set<Steps>();
  let isWorking: boolean;
  do {
    isWorking = !work.next().done;
    for (const known of centres) {
      if (known.bound === Infinity && known.claim()) explanations.add(explainAndClose(known, setting));
    }
    for (const explanation of explanations) if (explanation.next().done) explanations.delete(explanation);
  } while (isWorking && setting.clock() < setting.deadline);
  explainWhileTimeLasts(inTurns(...explanations), setting, setting.deadline);
}

/** A named method cannot pause, so each centre gets a share of the time left. Small ones go first and pass theirs on. */
function solveInTurn(centres: readonly SharedBest[], method: Method, setting: ThreadSetting): void {
  const queue = [...centres].sort((a, b) => a.problem.jobs.length - b.problem.jobs.length);
  queue.forEach((known, place) => {
    if (!known.claim()) return;
    const { problem } = known;
    const now = setting.clock();
    const deadline = now + (setting.deadline - now) / Math.ceil((queue.length - place) / setting.threads);
    const run = runFor(known, setting, deadline);
    if (!known.isClosed) run.raiseBound(algorithmsFor(problem).cheapBound());
    // A priority rule's plan is among the first results.
    if (!isPriorityRule(method) && !known.isClosed && known.bound < Infinity) method.solve(problem, run);
    if (known.bound === Infinity)
      explainWhileTimeLasts(algorithmsFor(known.problem).explainNoPlan(known, run), setting, deadline);
    known.close();
    setting.onClose?.();
  });
}
