import type { Steps } from '../../method';
import type { Solution } from '../../outcome';
import type { Problem } from '../../problem';
import { timeToChange } from '../changeovers';
import type { Incumbent } from './incumbent';
import { IteratedSearch } from './iterated-search';
import type { SearchParameters } from './parameters';
import { cutWindow } from './window-problem';

/** Checking a plan takes time in proportion to its jobs, so one offer carries this share of them. */
const OFFERS_PER_SWEEP = 8;
/** Windows range from the most jobs that are searched at once down to this share of that. */
const NARROWEST = 0.08;
/** A sweep that saves less than this share of the cost is followed by one with more kicks. */
const POOR_GAIN = 0.002;
const MOST_ROUNDS_PER_JOB = 20;
const GOLDEN_RATIO = 0.618;

/**
 * Improves a long plan a window at a time, in sweeps. The first sweeps only descend; as they stop paying, each window
 * gets more kicks. Windows differ in size from sweep to sweep, so no seam stays.
 */
export function* windowSteps(problem: Problem, incumbent: Incumbent, parameters: SearchParameters): Steps {
  const { length } = problem.jobs;
  let roundsPerJob = 0;
  for (let sweep = 0; incumbent.bestCost() > 0; sweep++) {
    const before = incumbent.bestCost();
    const size = Math.round(parameters.mostJobs * NARROWEST ** ((0.9 + sweep * GOLDEN_RATIO) % 1));
    // Each round in a wide window costs more, so it gets no more of them than a narrow one.
    const rounds = 1 + Math.floor(roundsPerJob * NARROWEST * parameters.mostJobs);
    const valueTime = sweep % 4 !== 3;
    for (let from = -incumbent.random.below(size); from < length;) {
      const stop = Math.min(length, Math.max(0, from) + length / OFFERS_PER_SWEEP);
      from = yield* improveStretch(problem, incumbent, parameters, { from, stop, size, rounds, valueTime });
    }
    const poor = incumbent.bestCost() > before * (1 - POOR_GAIN);
    if (poor) roundsPerJob = Math.min(MOST_ROUNDS_PER_JOB, roundsPerJob * 1.3 + 0.05);
  }
}

interface Stretch {
  readonly from: number;
  readonly stop: number;
  readonly size: number;
  readonly rounds: number;
  readonly valueTime: boolean;
}

/** Searches windows side by side until one reaches `stop`, offers the result, and returns where the last one ended. */
function* improveStretch(
  problem: Problem,
  incumbent: Incumbent,
  parameters: SearchParameters,
  stretch: Stretch,
): Generator<void, number, void> {
  const plan = incumbent.best();
  const sequence = [...plan.order];
  let { from } = stretch;
  let improved = false;
  while (from < stretch.stop) {
    const to = windowEnd(problem, plan, from, stretch.size);
    from = Math.max(0, from);
    const window = cutWindow(problem, plan, from, to, stretch.valueTime);
    if (window.cost > 0) {
      const start = { order: [...window.problem.jobs.keys()], cost: window.cost };
      const search = new IteratedSearch(window.problem, start, parameters, incumbent.random);
      while (search.advance(stretch.rounds)) yield;
      if (search.best.cost < window.cost) {
        for (let index = from; index < to; index++) sequence[index] = plan.order[from + search.best.jobs[index - from]];
        improved = true;
      }
    }
    from = to;
    yield;
  }
  if (improved) incumbent.offer(sequence);
  return from;
}

/** A window ends at an idle gap near its full size if there is one, as jobs on either side barely affect each other. */
function windowEnd(problem: Problem, { order, starts }: Solution, from: number, size: number): number {
  if (from + size >= order.length) return order.length;
  for (let to = from + size; to > Math.max(1, from + size * 0.75); to--) {
    const [last, next] = [order[to - 1], order[to]];
    if (starts[to] > starts[to - 1] + problem.jobs[last].duration + timeToChange(problem, last, next)) return to;
  }
  return from + size;
}
