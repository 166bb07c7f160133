import type { Run, Steps } from '../../method';
import type { Problem } from '../../problem';
import { changeoverRate } from '../changeovers';
import { Expansion, WORD_BITS } from './expansion';
import { costAtTime, type Label } from './labels';
import { Layer } from './layer';
import { findCompletionBound } from './completion-bound';
import { SequenceTree } from './sequence-tree';

export const MOST_JOBS = 2 * WORD_BITS;
/** Up to here the programme is the quickest way to the optimum, whatever the structure. */
export const FEW_JOBS = 13;

/** Two layers and the trail then take about 500 MB at most. */
const LIMITS = { labels: 1_500_000, trail: 16_000_000 };
const WORK_PER_STEP = 10_000;
/** With fewer jobs, it is quicker to try every subset than to find prices that rule some out. */
const FEWEST_TO_PRICE = 9;

/** Proves the run's optimum, or that there is no plan. Out of memory, it ends with the bound that it has reached. */
export function* subsetLabellingSteps(problem: Problem, run: Run): Steps {
  const found = yield* cheapestSequence(problem, run);
  if (found === undefined) return;
  if (found !== 'no plan') run.offer(found);
  run.raiseBound(run.bestCost());
}

/**
 * The cheapest sequence under every goal and rule, for up to `MOST_JOBS`: a dynamic programme over the set of jobs that
 * have run and the last family, in which each state holds its cost as a piecewise-linear function of time. So the work
 * does not depend on the unit of time, and is O(2ⁿ n) pieces for each family at worst.
 * With a run, only plans cheaper than its best one count. Undefined if memory runs out.
 */
export function* cheapestSequence(
  problem: Problem,
  run?: Run,
): Generator<void, number[] | 'no plan' | undefined, void> {
  const expansion = new Expansion(problem);
  const trail = new SequenceTree();
  const isSummed = problem.goal !== 'max-lateness';
  let layer = new Layer(expansion.isFixedInTime);
  layer.add(
    { low: 0, high: 0, row: 0 },
    { from: 0, to: 0, cost: isSummed ? 0 : -Infinity, slope: 0, trail: -1, job: -1 },
  );

  for (let placed = 0, work = 0; placed < problem.jobs.length; placed++) {
    if (
      run &&
      isSummed &&
      !expansion.remainder &&
      problem.jobs.length >= FEWEST_TO_PRICE &&
      run.bestCost() < Infinity
    ) {
      expansion.remainder = yield* findCompletionBound(
        expansion.jobs,
        expansion.occupied,
        changeoverRate(problem),
        run,
      );
    }
    const next = new Layer(expansion.isFixedInTime);
    expansion.leastOutlook = Infinity;
    for (let index = 0; index < layer.stateCount;) {
      expansion.aimUnder(run?.bestCost() ?? Infinity);
      for (; index < layer.stateCount && work < WORK_PER_STEP; index++) {
        work += expansion.expand(layer.state(index), layer.labelsOf(index), trail, next);
      }
      if (next.labelCount > LIMITS.labels || trail.size > LIMITS.trail) return undefined;
      if (work < WORK_PER_STEP) continue;
      work = 0;
      yield;
    }
    if (isSummed) run?.raiseBound(Math.min(run.bestCost(), expansion.leastOutlook));
    layer = next;
  }
  const last = cheapestLabel(layer);
  return last ? [...trail.sequence(last.trail), last.job] : 'no plan';
}

function cheapestLabel(layer: Layer): Label | undefined {
  let cheapest: Label | undefined;
  for (let index = 0; index < layer.stateCount; index++) {
    for (const label of layer.labelsOf(index)) {
      if (!cheapest || costAtTime(label, label.to) < costAtTime(cheapest, cheapest.to)) cheapest = label;
    }
  }
  return cheapest;
}
