import type { Run } from '../../method';

/**
 * What a relaxation is trying to rule out: plans cheaper than the best one, or than a guess below it. Pruning against
 * the target leaves a bound that holds only up to the target, so every bound is reported through here.
 */
export class BoundTarget {
  /** No plan costs less, in the relaxation's own terms. */
  proven = -Infinity;

  /** `ceiling` is above every plan's cost; `offset` is the part of each plan's cost that the relaxation leaves out. */
  constructor(
    private readonly run: Run,
    private readonly ceiling: number,
    private readonly offset = 0,
    private guess = Infinity,
  ) {}

  get value(): number {
    return Math.min(this.guess, Math.min(this.ceiling, this.run.bestCost()) - this.offset);
  }

  /** The dearest path that still matters. Costs are integers. */
  get cutoff(): number {
    return this.value - 1;
  }

  get isReached(): boolean {
    return this.proven >= this.value;
  }

  report(bound: number): void {
    const proven = Math.min(Math.ceil(bound), this.value);
    if (proven <= this.proven) return;
    this.proven = proven;
    this.run.raiseBound(proven + this.offset >= this.ceiling ? Infinity : proven + this.offset);
  }

  /** Settles for closing only `share` of the gap. False if the gap cannot shrink any more. */
  bringNearer(share: number): boolean {
    const before = this.value;
    this.guess = this.proven + Math.ceil(share * (before - this.proven));
    return this.value < before;
  }

  /** A target that can be brought nearer while this one stays. */
  copy(): BoundTarget {
    const copy = new BoundTarget(this.run, this.ceiling, this.offset, this.guess);
    copy.proven = this.proven;
    return copy;
  }

  /** A fresh target for a relaxation that leaves out `offset`. */
  without(offset: number): BoundTarget {
    return new BoundTarget(this.run, this.ceiling, offset);
  }
}
