import { dot } from '../../one-machine/lagrangian/subgradient';
import type { Path, Paths } from './machine-paths';

/** A path as a bound from above on the dual: `height + slope · multipliers`. `heading` is the slope, preconditioned. */
export interface Cut {
  readonly path: Path;
  readonly height: number;
  readonly slope: Float64Array;
  readonly heading: Float64Array;
}

export interface BundleSetting {
  readonly machines: number;
  readonly precondition: (direction: Float64Array) => void;
}

const CUTS_PER_JOB = 1.5;
const MOST_EXCHANGES = 300;
/** The stride grows when a step gains half of what it hoped for, and shrinks when it loses as much as it hoped. */
const [LONGER, SHORTER] = [1.5, 0.99];

/**
 * Maximises the Lagrangian dual of "each job runs once", in which every machine takes the cheapest path, by a proximal
 * bundle method. The weights of its cuts tend to a solution of the linear programme over the paths.
 */
export class Bundle {
  /** The bound at `centre`, less what rounding may have added. */
  bound = -Infinity;
  /** What the last step hoped to gain. */
  hope = Infinity;
  work = 0;
  readonly cuts: Cut[] = [];
  readonly weights: number[] = [];
  /** By pair of cuts: the product of one's slope and the other's heading. */
  private readonly products: number[][] = [];

  constructor(
    private readonly setting: BundleSetting,
    public centre: Float64Array,
    private stride: number,
  ) {}

  /** For fewer paths: the same centre, and the cuts of those that are left. */
  restrictedTo(isLeft: (path: Path) => boolean): Bundle {
    const part = new Bundle(this.setting, this.centre, this.stride * LONGER);
    const left = [...this.cuts.keys()].filter((index) => isLeft(this.cuts[index].path));
    for (const index of left) {
      part.cuts.push(this.cuts[index]);
      part.weights.push(this.weights[index]);
      part.products.push(left.map((other) => this.products[index][other]));
    }
    return part;
  }

  step(paths: Paths): void {
    const trial = this.bound === -Infinity ? this.centre : this.nextTrial();
    const path = paths.cheapest(trial);
    this.work += paths.size;
    if (!path) return void (this.bound = Infinity);
    const cut = this.addCut(path);
    const size = cut.height + trial.reduce((sum, multiplier) => sum + Math.abs(multiplier), 0) * this.setting.machines;
    const bound = cut.height + dot(cut.slope, trial) - 1e-11 * size;
    const gain = bound - this.bound;
    if (gain > 0.5 * this.hope) this.stride *= LONGER;
    else if (gain < -this.hope) this.stride *= SHORTER;
    if (gain > 0) [this.centre, this.bound] = [trial, bound];
  }

  private addCut(path: Path): Cut {
    const { cuts, weights, products, setting } = this;
    if (cuts.length >= CUTS_PER_JOB * this.centre.length + 10) {
      const idle = weights.indexOf(Math.min(...weights));
      for (const list of [cuts, weights, products]) list.splice(idle, 1);
      for (const row of products) row.splice(idle, 1);
    }
    const slope = new Float64Array(this.centre.length).fill(1);
    for (const job of path.jobs) slope[job] -= setting.machines;
    const heading = slope.slice();
    setting.precondition(heading);
    const cut = { path, height: setting.machines * path.cost, slope, heading };
    cuts.push(cut);
    weights.push(0);
    const row = cuts.map((other) => dot(other.slope, heading));
    products.forEach((others, index) => others.push(row[index]));
    products.push(row);
    return cut;
  }

  private nextTrial(): Float64Array {
    const { cuts, weights, centre, stride } = this;
    this.hope = this.weighCuts();
    const trial = centre.slice();
    cuts.forEach(({ heading }, index) => {
      if (weights[index] > 0)
        for (let job = 0; job < trial.length; job++) trial[job] += stride * weights[index] * heading[job];
    });
    return trial;
  }

  /**
   * Minimises (weighted heights above the centre) + stride / 2 × |weighted slope|² by shifting weight between pairs of
   * cuts. Returns what the cuts promise at the trial point that follows.
   */
  private weighCuts(): number {
    const { cuts, weights, products, stride } = this;
    const count = cuts.length;
    weights[count - 1] += 1 - weights.reduce((sum, weight) => sum + weight, 0);
    weights[count - 1] = Math.max(0, weights[count - 1]);
    // gains[cut] = its height at the trial point, above the bound.
    const gains = Float64Array.from(cuts, (cut) => cut.height + dot(cut.slope, this.centre) - this.bound);
    for (let cut = 0; cut < count; cut++)
      if (weights[cut] > 0)
        for (let other = 0; other < count; other++) gains[other] += stride * weights[cut] * products[cut][other];
    let hope = 0;
    for (let exchange = 0; exchange <= MOST_EXCHANGES; exchange++) {
      let low = 0;
      hope = 0;
      for (let cut = 0; cut < count; cut++) {
        if (gains[cut] < gains[low]) low = cut;
        hope += weights[cut] * gains[cut];
      }
      if (gains[low] >= 0.7 * hope) break;
      const lowRow = products[low];
      let high = low;
      let most = 0;
      let shift = 0;
      for (let cut = 0; cut < count; cut++) {
        if (weights[cut] === 0) continue;
        const rise = gains[cut] - gains[low];
        const curve = stride * (lowRow[low] + products[cut][cut] - 2 * lowRow[cut]) + 1e-12;
        if (rise * rise <= most * curve) continue;
        high = cut;
        most = (rise * rise) / curve;
        shift = Math.min(weights[cut], rise / curve);
      }
      weights[high] -= shift;
      weights[low] += shift;
      const highRow = products[high];
      for (let cut = 0; cut < count; cut++) gains[cut] += stride * shift * (lowRow[cut] - highRow[cut]);
      this.work += 2 * count;
    }
    this.work += count * (count + 2 * this.centre.length);
    return hope;
  }
}
