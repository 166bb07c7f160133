import type { Run, Steps } from '../../method';
import { PROOF_BYTES } from '../../run/memory';
import type { Problem } from '../../problem';
import { changeoverRate } from '../changeovers';
import { Expansion, WORD_BITS, type Remainder } from './expansion';
import { costAtTime, type Label } from './labels';
import { Layer } from './layer';
import { findCompletionBound } from './completion-bound';
import { SequenceTree } from './sequence-tree';

export const MOST_JOBS = 2 * WORD_BITS;
/** Up to here the programme is the quickest way to the optimum, whatever the structure. */
export const FEW_JOBS = 13;

/** With two layers, their spare room and their garbage. */
const [BYTES_PER_LABEL, BYTES_PER_TRAIL_ENTRY] = [600, 56];
const WORK_PER_STEP = 10_000;
/** With fewer jobs, it is quicker to try every subset than to find prices that rule some out. */
const FEWEST_TO_PRICE = 9;

/** Proves the run's optimum, or that there is no plan. Out of memory, it ends with the bound that it has reached. */
export function* subsetLabellingSteps(problem: Problem, run: Run, beam?: Beam): Steps {
  const found = yield* cheapestSequence(problem, run, beam);
  if (found === undefined) return;
  if (found !== 'no plan') run.offer(found);
  run.raiseBound(Math.min(run.bestCost(), beam?.leastDropped ?? Infinity));
}

/** The same with a bound on the jobs that are left, and only the `width` most promising states of each layer. */
export const beamSteps = (problem: Problem, run: Run, remainder: Remainder, width: number): Steps =>
  subsetLabellingSteps(problem, run, { remainder, width, leastDropped: Infinity });

interface Beam {
  readonly remainder: Remainder;
  readonly width: number;
  /** No plan through a state that was left out costs less. */
  leastDropped: number;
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
  beam?: Beam,
): Generator<void, number[] | 'no plan' | undefined, void> {
  const expansion = new Expansion(problem);
  expansion.remainder = beam?.remainder;
  const memoryBytes = run?.memoryBytes ?? PROOF_BYTES;
  const trail = new SequenceTree();
  const isSummed = problem.goal !== 'max-lateness';
  let layer = new Layer(expansion.isFixedInTime);
  layer.add(
    { low: 0, high: 0, row: 0 },
    { from: 0, to: 0, cost: isSummed ? 0 : -Infinity, slope: 0, trail: -1, job: -1 },
    0,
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
    const states = statesToExpand(layer, beam);
    for (let index = 0; index < states.length;) {
      expansion.aimUnder(run?.bestCost() ?? Infinity);
      for (; index < states.length && work < WORK_PER_STEP; index++) {
        work += expansion.expand(layer.state(states[index]), layer.labelsOf(states[index]), trail, next);
      }
      if (Math.max(next.labelCount * BYTES_PER_LABEL, trail.size * BYTES_PER_TRAIL_ENTRY) > memoryBytes)
        return undefined;
      if (work < WORK_PER_STEP) continue;
      work = 0;
      yield;
    }
    const outlook = next.outlooks().reduce((least, each) => Math.min(least, each), beam?.leastDropped ?? Infinity);
    if (isSummed) run?.raiseBound(Math.min(run.bestCost(), outlook));
    layer = next;
  }
  const last = cheapestLabel(layer);
  return last ? [...trail.sequence(last.trail), last.job] : 'no plan';
}

function statesToExpand(layer: Layer, beam?: Beam): Int32Array {
  const all = new Int32Array(layer.stateCount).map((_, index) => index);
  if (!beam || all.length <= beam.width) return all;
  const outlooks = layer.outlooks();
  const sorted = outlooks.slice().sort();
  const limit = sorted[beam.width];
  beam.leastDropped = Math.min(beam.leastDropped, limit);
  let ties = beam.width - sorted.indexOf(limit);
  return all.filter((index) => outlooks[index] < limit || (outlooks[index] === limit && ties-- > 0));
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
