import { JobHeap } from '../../job-heap';

/** A job loses its weight unless it lies within its window. By job index. */
export interface WeightedWindows {
  readonly from: Float64Array;
  readonly until: Float64Array;
  readonly length: Float64Array;
  readonly weight: Float64Array;
}

/** How much weight must lie outside its window because the windows are too full. O(n log n) to build, and for each question. */
export class Overload {
  readonly count: number;
  /** In order of `until`. A window opens no later than any that closes after it, which only loosens it. */
  private readonly windows: WeightedWindows;
  private readonly density: Float64Array;
  private readonly hasEqualWeights: boolean;

  constructor({ from, until, length, weight }: WeightedWindows) {
    const byUntil: number[] = [];
    for (let job = 0; job < weight.length; job++) if (weight[job] > 0 && length[job] > 0) byUntil.push(job);
    byUntil.sort((a, b) => until[a] - until[b] || from[a] - from[b]);
    const sorted = (values: Float64Array): Float64Array => new Float64Array(byUntil.map((job) => values[job]));
    const windows = { from: sorted(from), until: sorted(until), length: sorted(length), weight: sorted(weight) };
    for (let at = byUntil.length - 2; at >= 0; at--)
      windows.from[at] = Math.min(windows.from[at], windows.from[at + 1]);
    this.count = byUntil.length;
    this.windows = windows;
    this.density = windows.weight.map((each, at) => each / windows.length[at]);
    this.hasEqualWeights = windows.weight.every((each) => each === windows.weight[0]);
  }

  /** How much wider the windows must be for all the work to fit. */
  shortfall(): number {
    const { from, until, length } = this.windows;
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
    const { from, until, length, weight } = this.windows;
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
