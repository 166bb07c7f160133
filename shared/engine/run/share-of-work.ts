import { algorithmsFor } from '../algorithms';
import type { Part, Steps } from '../method';
import { provingThreads } from './memory';
import { SearchProgress } from './search-progress';

const JOBS_BOUNDED_PER_STEP = 200;
/** Steps before a proof makes way for one that waits. Its next try gets four times as many. */
const FIRST_ALLOWANCE = 60;
/** The share of the cost that the plans may lose by the time that goes to proofs. */
const AFFORDABLE_LOSS = 0.002;
/** The share of a thread's steps that proofs get: at least, at most, and at most once the search has little left to gain. */
const [LEAST_SHARE, MOST_SHARE, SHARE_NEAR_THE_END] = [0.01, 0.5, 0.85];
const SMALL_GAP = 0.02;
const HANDFUL = 13;

/**
 * One thread's share of `auto`. The searches are dealt out to the threads, and then the proofs, so with two threads for
 * each problem none does both. A thread with nothing left searches, from its own seed, whatever is still open. Turns are
 * counted in steps and never by the clock, so one thread always does the same work in the same order.
 */
export function* shareOfWork(parts: readonly Part[], thread: number, threads: number, onStall?: () => void): Steps {
  const bySize = [...parts].sort((a, b) => b.problem.jobs.length - a.problem.jobs.length);
  const provers = provingThreads(parts.length, threads);
  const toSearch = bySize.filter((_, index) => index % threads === thread);
  const toProve = bySize.filter((_, index) => threads - 1 - (index % provers) === thread);
  yield* searchAndProve(toSearch, toProve.reverse(), toProve.length === 0 ? onStall : undefined);
  yield* searchAndProve(bySize, []);
}

/** Each step goes to the search that promises most, unless the proofs are owed one. */
function* searchAndProve(toSearch: readonly Part[], toProve: readonly Part[], onStall?: () => void): Steps {
  let searches = toSearch.map((part) => new SearchProgress(part));
  yield* cheapBounds(toProve);
  const proofs = proveInTurn(toProve);
  let [isProving, owed] = [true, toProve.reduce((sum, part) => sum + headStart(part), 0)];
  while (searches.length > 0) {
    owed += proofShare(searches);
    if (isProving && owed >= 1) {
      owed--;
      isProving = !proofs.next().done;
    } else {
      const search = searches.reduce((best, each) => (each.promise > best.promise ? each : best));
      search.step();
      if (search.isOver) searches = searches.filter((each) => each !== search);
      else if (onStall && searches.every(({ gain }) => gain === 0)) onStall();
    }
    yield;
  }
  yield* proofs;
}

/** A handful of jobs is proven in about these steps, sooner than a search would settle. */
const headStart = ({ problem: { jobs } }: Part): number =>
  jobs.length <= HANDFUL ? Math.ceil(2 ** jobs.length / 256) : 0;

/** Halving a search's time costs about what it gained in its later half. A good plan comes before a proof. */
function proofShare(searches: readonly SearchProgress[]): number {
  let [gain, gap, cost] = [0, 0, 0];
  for (const search of searches) {
    // Only a proof can tell whether there is a plan to find.
    if (!search.hasPlan) return MOST_SHARE;
    cost += search.cost;
    if (search.yieldsToProof) continue;
    gain += search.gain;
    gap += search.gap;
  }
  const share = gain > 0 ? 1 - 2 ** ((-AFFORDABLE_LOSS * cost) / gain) : 1;
  return Math.max(LEAST_SHARE, Math.min(share, gap <= SMALL_GAP * cost ? SHARE_NEAR_THE_END : MOST_SHARE));
}

function* cheapBounds(parts: readonly Part[]): Steps {
  let bounded = 0;
  for (const { problem, run } of parts) {
    run.raiseBound(algorithmsFor(problem).cheapBound());
    bounded += problem.jobs.length;
    if (bounded < JOBS_BOUNDED_PER_STEP) continue;
    bounded = 0;
    yield;
  }
}

/** A proof holds large tables, so a thread keeps only one in memory. */
function* proveInTurn(parts: readonly Part[]): Steps {
  const waiting = parts.map((part) => ({ ...part, allowance: FIRST_ALLOWANCE }));
  for (let attempt = waiting.shift(); attempt; attempt = waiting.shift()) {
    const { problem, run, allowance } = attempt;
    const steps = algorithmsFor(problem).proofSteps(run);
    for (let taken = 1; !run.shouldStop() && !steps.next().done; taken++) {
      yield;
      if (taken < allowance || waiting.every((other) => other.run.shouldStop())) continue;
      waiting.push({ problem, run, allowance: 4 * allowance });
      break;
    }
  }
}
