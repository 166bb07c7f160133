import type { Steps } from '../../method';
import { stepsFor } from '../../steps';
import { Subgradient, type DualFunction, type Precondition } from './subgradient';
import type { BoundTarget } from './bound-target';

interface Tuning {
  readonly precondition: Precondition;
  /** Stop once `span` iterations gain less than `share`. */
  readonly span: number;
  readonly share: number;
}

interface Relaxation extends DualFunction {
  /** After `evaluate`: drops what cannot lead to a plan that costs `cutoff` or less. */
  prune?(cutoff: number): void;
}

export const WORK_PER_STEP = 200_000;

/** Tunes a relaxation until it reaches the target or stalls, and leaves it at its best point, not yet evaluated. */
export function* tuneMultipliers(
  dual: Relaxation,
  target: BoundTarget,
  { precondition, span, share }: Tuning,
  inspect?: (bound: number) => void,
): Steps {
  const ascent = new Subgradient(dual, precondition);
  let prunedGap = Infinity;
  let prunedAt = 0;
  for (let pausedAt = dual.work; ;) {
    const value = ascent.measure();
    target.report(value);
    if (value < Infinity) inspect?.(value);
    if (target.isReached || ascent.hasStalled(target.value, span, share)) break;
    // Pruning costs about three evaluations, so it waits for a point that is likely to drop something.
    const gap = target.value - value;
    if (gap < (ascent.iterations - prunedAt < 10 ? 0.7 : 1.2) * prunedGap) {
      dual.prune?.(target.cutoff);
      prunedGap = gap;
      prunedAt = ascent.iterations;
    }
    ascent.move(target.value);
    if (dual.work - pausedAt < WORK_PER_STEP) continue;
    yield* stepsFor(dual.work - pausedAt, WORK_PER_STEP);
    pausedAt = dual.work;
  }
  ascent.returnToBest();
}
