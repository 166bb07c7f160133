import type { Run } from '../../method';

/** Each ceiling is meant to take this many times the work of the one before. */
const GROWTH = 4;
const FIRST_SHARE_OF_GAP = 1 / 16;

/**
 * Iterative deepening on the cost. A complete search that finds no plan below a ceiling raises the bound to it, so a
 * proof that runs out of time has still gained something.
 */
export class RisingCeiling {
  /** What the last ceiling took, or the slight work if that is more. */
  lastWork: number;
  private stride = Infinity;

  /** Less than `slightWork` tells nothing about the next ceiling. */
  constructor(
    private readonly run: Run,
    private readonly slightWork: number,
  ) {
    this.lastWork = slightWork;
  }

  next(): number {
    const [bound, cost] = [this.run.bound(), this.run.bestCost()];
    if (this.stride === Infinity) this.stride = FIRST_SHARE_OF_GAP * (cost - bound);
    return cost - bound <= 2 * this.stride ? cost : bound + Math.ceil(this.stride);
  }

  /** The work grows about exponentially with the ceiling. */
  reachedWith(spent: number): void {
    const work = Math.max(spent, this.lastWork);
    const most = work > this.slightWork ? 1.25 : 1.5;
    this.stride *= Math.max(1 / 2, Math.min(most, Math.log(GROWTH) / Math.log(work / this.lastWork)));
    this.lastWork = work;
  }
}
