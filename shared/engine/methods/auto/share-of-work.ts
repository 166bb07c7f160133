import { cheapBound } from '../../bounds/cheap-bound';
import type { Run, Steps } from '../../method';
import type { Problem } from '../../problem';
import { searchSteps } from '../../search/search-steps';
import { proofHalf } from './proof-half';

interface Centre {
  readonly problem: Problem;
  readonly run: Run;
}

interface Task extends Centre {
  readonly steps: Steps;
  taken: number;
}

interface Attempt extends Centre {
  /** Steps that the proof may take before it makes way for one that waits. */
  readonly allowance: number;
}

/** Proofs hold large tables, so a thread keeps only a few in memory. */
const PROOFS_AT_ONCE = 3;
const FIRST_ALLOWANCE = 50;
/** A search that has found nothing for this many steps leaves most of its thread to the proofs. */
const PATIENCE = 20;
const STALLED_SHARE = 4;

/**
 * One thread's share of `auto`. Every work centre has a proof half and a search half, dealt out to the threads in turn.
 * A thread with nothing left searches, from its own seed, on whichever centres are still open. Turns are counted in
 * steps and never by the clock, so one thread always does the same work in the same order.
 */
export function* shareOfWork(centres: readonly Centre[], thread: number, threads: number): Steps {
  const toProve = centres.filter((_, index) => index % threads === thread);
  for (const { problem, run } of toProve) {
    if (!run.shouldStop()) run.raiseBound(cheapBound(problem));
    yield;
  }
  const waiting = toProve.map((centre) => ({ ...centre, allowance: FIRST_ALLOWANCE }));
  const proofs = new Set<Task & Attempt>();
  const searches = new Set(centres.filter((_, index) => (centres.length + index) % threads === thread).map(newSearch));

  for (let round = 0; waiting.length + proofs.size + searches.size > 0; round++) {
    for (const attempt of waiting.splice(0, PROOFS_AT_ONCE - proofs.size)) {
      proofs.add({ ...attempt, steps: proofHalf(attempt.problem, attempt.run), taken: 0 });
    }
    // Each proof gets as many turns as it would have if the waiting ones were running too.
    const turns = 1 + Math.floor(waiting.length / PROOFS_AT_ONCE);
    for (let turn = 0; turn < turns; turn++) yield* stepEach(proofs, proofs);
    for (const proof of proofs) {
      if (waiting.length === 0 || proof.taken < proof.allowance) continue;
      proofs.delete(proof);
      waiting.push({ problem: proof.problem, run: proof.run, allowance: 4 * proof.allowance });
    }
    const stalledMayRun = proofs.size === 0 || round % STALLED_SHARE === 0;
    yield* stepEach(
      [...searches].filter((search) => stalledMayRun || search.taken < PATIENCE),
      searches,
    );
  }

  const helping = new Set(centres.map(newSearch));
  while (helping.size > 0) yield* stepEach(helping, helping);
}

function newSearch(centre: Centre): Task {
  return { ...centre, steps: searchSteps(centre.problem, centre.run), taken: 0 };
}

/** A task that finds a better plan counts its steps afresh. One that has ended leaves `open`. */
function* stepEach(tasks: Iterable<Task>, open: Set<Task>): Steps {
  for (const task of tasks) {
    const before = task.run.bestCost();
    if (task.run.shouldStop() || task.steps.next().done) open.delete(task);
    task.taken = task.run.bestCost() < before ? 0 : task.taken + 1;
    yield;
  }
}
