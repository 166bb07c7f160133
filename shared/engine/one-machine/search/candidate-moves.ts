/** Stands in the place of an exchange's middle position, for a move that swaps its first and last job. */
export const SWAP = 0;

/** The most promising moves, best first. A move rearranges the positions from `from` up to `to`. */
export class CandidateMoves {
  size = 0;
  readonly from: Int32Array;
  readonly middle: Int32Array;
  readonly to: Int32Array;
  private readonly promise: Float64Array;

  constructor(private readonly capacity: number) {
    this.from = new Int32Array(capacity + 1);
    this.middle = new Int32Array(capacity + 1);
    this.to = new Int32Array(capacity + 1);
    this.promise = new Float64Array(capacity + 1);
  }

  add(promise: number, from: number, middle: number, to: number): void {
    let rank = this.size;
    for (; rank > 0 && this.promise[rank - 1] < promise; rank--) {
      this.set(rank, this.promise[rank - 1], this.from[rank - 1], this.middle[rank - 1], this.to[rank - 1]);
    }
    this.set(rank, promise, from, middle, to);
    this.size = Math.min(this.size + 1, this.capacity);
  }

  private set(rank: number, promise: number, from: number, middle: number, to: number): void {
    this.promise[rank] = promise;
    this.from[rank] = from;
    this.middle[rank] = middle;
    this.to[rank] = to;
  }
}
