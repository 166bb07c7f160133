import { algorithmsFor } from '../algorithms';
import type { Part, Steps } from '../method';
import { inTurns } from '../steps';

const JOBS_BOUNDED_PER_STEP = 200;
/** Proofs hold large tables, so a thread keeps only a few in memory. */
const PROOFS_AT_ONCE = 3;
/** Steps before a proof makes way for one that waits. Its next try gets four times as many. */
const FIRST_ALLOWANCE = 50;
/** A search that has found nothing for this many steps leaves most of its turns to the thread's proofs. */
const PATIENCE = 20;
const STALLED_TURNS = 4;

/**
 * One thread's share of `auto`. Every work centre has a proof half and a search half, dealt out to the threads in turn.
 * A thread with nothing left searches, from its own seed, on whichever centres are still open. Turns are counted in
 * steps and never by the clock, so one thread always does the same work in the same order.
 */
export function* shareOfWork(centres: readonly Part[], thread: number, threads: number): Steps {
  const toProve = centres.filter((_, index) => index % threads === thread);
  const toSearch = centres.filter((_, index) => (centres.length + index) % threads === thread);
  let isProving = true;
  function* proofs(): Steps {
    yield* proveAll(toProve);
    isProving = false;
  }
  yield* inTurns(proofs(), inTurns(...toSearch.map((centre) => searchHalf(centre, () => isProving))));
  yield* inTurns(...centres.map((centre) => searchHalf(centre, () => false)));
}

function* proveAll(centres: readonly Part[]): Steps {
  let bounded = 0;
  for (const { problem, run } of centres) {
    run.raiseBound(algorithmsFor(problem).cheapBound());
    bounded += problem.jobs.length;
    if (bounded < JOBS_BOUNDED_PER_STEP) continue;
    bounded = 0;
    yield;
  }
  const waiting = centres.map((centre) => ({ ...centre, allowance: FIRST_ALLOWANCE }));
  function* lane(): Steps {
    for (let attempt = waiting.shift(); attempt; attempt = waiting.shift()) {
      const { problem, run, allowance } = attempt;
      const steps = algorithmsFor(problem).proofSteps(run);
      for (let taken = 1; !run.shouldStop() && !steps.next().done; taken++) {
        yield;
        if (taken < allowance || waiting.length === 0) continue;
        waiting.push({ problem, run, allowance: 4 * allowance });
        break;
      }
    }
  }
  yield* inTurns(...Array.from({ length: PROOFS_AT_ONCE }, lane));
}

function* searchHalf({ problem, run }: Part, isProving: () => boolean): Steps {
  const steps = algorithmsFor(problem).searchSteps(run);
  for (let stalled = 0, cost = run.bestCost(); !run.shouldStop(); stalled++) {
    const mayPass = stalled >= PATIENCE && stalled % STALLED_TURNS > 0 && isProving();
    if (!mayPass && steps.next().done) return;
    if (run.bestCost() < cost) [stalled, cost] = [0, run.bestCost()];
    yield;
  }
}
