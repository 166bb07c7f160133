const MOST_SLOT_BITS = 18;

/**
 * Remembers the cheapest way seen to fill the last positions behind each set of open jobs. A dearer way is part of no
 * optimal order. Sets that share a slot overwrite each other, which only loses a cut.
 */
export class CheapestTails {
  private readonly slotBits: number;
  private readonly costs: Float64Array;
  private readonly sets: Int32Array;
  private readonly set: Int32Array;

  constructor(count: number) {
    this.slotBits = Math.min(count, MOST_SLOT_BITS);
    this.set = new Int32Array((count + 31) >> 5);
    this.costs = new Float64Array(2 ** this.slotBits).fill(Infinity);
    this.sets = new Int32Array(this.costs.length * this.set.length);
  }

  /** Records the tail unless a cheaper one is known. An equal one cuts nothing: the theorems may have favoured this. */
  isBeaten(open: readonly number[], tailCost: number): boolean {
    const { costs, sets, set } = this;
    set.fill(0);
    for (const job of open) set[job >> 5] |= 1 << job;
    const slot = set.reduce((hash, word) => Math.imul(hash ^ word, 0x9e3779b1), 0) >>> (32 - this.slotBits);
    if (costs[slot] < tailCost && set.every((word, index) => sets[slot * set.length + index] === word)) return true;
    costs[slot] = tailCost;
    sets.set(set, slot * set.length);
    return false;
  }
}
