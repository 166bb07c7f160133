import type { Steps } from '../method';
import { DualAscent, type DualFunction, type Precondition } from './dual-ascent';
import type { Goalpost } from './goalpost';

interface Climb {
  readonly precondition: Precondition;
  /** Stop once `span` iterations gain less than `share`. */
  readonly span: number;
  readonly share: number;
}

interface Relaxation extends DualFunction {
  /** After `evaluate`: drops what cannot lead to a plan that costs `cutoff` or less. */
  prune?(cutoff: number): void;
}

const WORK_PER_STEP = 1_000_000;

/** Tunes a relaxation until it reaches the goalpost or stalls, and leaves it at its best point, not yet evaluated. */
export function* climb(
  dual: Relaxation,
  goalpost: Goalpost,
  { precondition, span, share }: Climb,
  inspect?: (bound: number) => void,
): Steps {
  const ascent = new DualAscent(dual, precondition);
  let prunedGap = Infinity;
  let prunedAt = 0;
  for (let pausedAt = dual.work; ;) {
    const value = ascent.measure();
    goalpost.report(value);
    if (value < Infinity) inspect?.(value);
    if (goalpost.isReached || ascent.hasStalled(goalpost.target, span, share)) break;
    // Pruning costs about three evaluations, so it waits for a point that is likely to drop something.
    const gap = goalpost.target - value;
    if (gap < (ascent.iterations - prunedAt < 10 ? 0.7 : 1.2) * prunedGap) {
      dual.prune?.(goalpost.cutoff);
      prunedGap = gap;
      prunedAt = ascent.iterations;
    }
    ascent.move(goalpost.target);
    if (dual.work - pausedAt < WORK_PER_STEP) continue;
    pausedAt = dual.work;
    yield;
  }
  ascent.returnToBest();
}
