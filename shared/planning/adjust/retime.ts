import { ownWindowsBound } from '../../engine/one-machine/bounds/own-windows';
import { timeLeniently } from '../../engine/one-machine/timing/lenient-timing';
import { BY_HAND, type Plan } from '../../project/plan';
import type { CompiledShop, Queue, Timing } from '../compile/queue';
import { scaleDown, scaleUp } from '../compile/scale-down';
import { assemblePlan } from '../assemble/assemble-plan';

/** The cheapest timing of one order, which breaks the rules as little as that order allows. */
export function retime(queue: Queue, order: readonly number[]): Timing {
  const scaled = scaleDown(queue);
  return scaleUp(timeLeniently(scaled.problem, order), scaled);
}

function quickBound(queue: Queue): number {
  const { problem, costUnit } = scaleDown(queue);
  return ownWindowsBound(problem) * costUnit;
}

export const boundOf = ({ verdict }: Plan): number | undefined =>
  'lowerBound' in verdict ? verdict.lowerBound : undefined;

/** A plan from timings that no solver has bounded. `knownBound` must be true of this very shop. */
export function planFromTimings(
  compiled: CompiledShop,
  timings: readonly Timing[],
  knownBound?: number,
  method = BY_HAND,
): Plan {
  const results = compiled.queues.map((queue, index) => ({
    timing: timings[index],
    lowerBound: knownBound === undefined ? quickBound(queue) : undefined,
  }));
  return assemblePlan(compiled, results, { method, seconds: 0, knownBound });
}
