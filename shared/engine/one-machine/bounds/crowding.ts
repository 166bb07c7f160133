import { JobHeap } from '../../job-heap';

/** Each job wants to lie within a window, and loses its weight if it does not. By job index. */
export interface Wishes {
  readonly from: Float64Array;
  readonly until: Float64Array;
  readonly length: Float64Array;
  readonly weight: Float64Array;
}

/** How much weight cannot get its wish because the windows are too full. O(n log n) to build, and for each question. */
export class Crowding {
  readonly count: number;
  /** In order of `until`. A window opens no later than any that closes after it, which only loosens it. */
  private readonly wishes: Wishes;
  private readonly density: Float64Array;
  private readonly hasEqualWeights: boolean;

  constructor({ from, until, length, weight }: Wishes) {
    const order: number[] = [];
    for (let job = 0; job < weight.length; job++) if (weight[job] > 0 && length[job] > 0) order.push(job);
    order.sort((a, b) => until[a] - until[b] || from[a] - from[b]);
    const sorted = (values: Float64Array): Float64Array => new Float64Array(order.map((job) => values[job]));
    const wishes = { from: sorted(from), until: sorted(until), length: sorted(length), weight: sorted(weight) };
    for (let at = order.length - 2; at >= 0; at--) wishes.from[at] = Math.min(wishes.from[at], wishes.from[at + 1]);
    this.count = order.length;
    this.wishes = wishes;
    this.density = wishes.weight.map((each, at) => each / wishes.length[at]);
    this.hasEqualWeights = wishes.weight.every((each) => each === wishes.weight[0]);
  }

  /** How much wider the windows must be for all the work to fit. */
  shortfall(): number {
    const { from, until, length } = this.wishes;
    let [end, most] = [0, 0];
    for (let at = 0; at < this.count; at++) {
      end = Math.max(end, from[at]) + length[at];
      most = Math.max(most, end - until[at]);
    }
    return most;
  }

  /**
   * At least this much is lost even if every window is widened. Moore's rule on each busy stretch, giving up the least
   * weight per unit of time first. Parts of a job may be given up, unless all weights are equal.
   */
  lostWeight(earlier: number, later: number): number {
    const { density, hasEqualWeights } = this;
    const { from, until, length, weight } = this.wishes;
    const kept = length.slice();
    const cheapestFirst = (a: number, b: number): boolean => density[a] < density[b];
    let stretch = new JobHeap(cheapestFirst);
    let [end, lost] = [0, 0];
    for (let at = 0; at < this.count; at++) {
      if (from[at] - earlier >= end) [end, stretch] = [from[at] - earlier, new JobHeap(cheapestFirst)];
      stretch.push(at);
      end += kept[at];
      for (let top = stretch.peek(); top !== undefined && end > until[at] + later; top = stretch.peek()) {
        const part = hasEqualWeights ? kept[top] : Math.min(kept[top], end - until[at] - later);
        lost += hasEqualWeights ? weight[top] : part * density[top];
        end -= part;
        kept[top] -= part;
        if (kept[top] === 0) stretch.pop();
      }
    }
    return lost;
  }
}
