import { priceDirection } from './price-direction';
import type { RouteRelaxation } from './route-relaxation';

/** The pace is the step as a share of the distance to the target. It rises with each better bound, and falls otherwise. */
export interface Pacing {
  readonly first: number;
  readonly faster: number;
  readonly slower: number;
  /** The weight of the newest excess in the direction. */
  readonly newest: number;
}

/** In mean durations: how far a crowded tick lifts its neighbours. */
const SMOOTHING = 3;
/** The weight of the newest paths in the jobs' running means. */
const NEWEST_PATH = 0.04;

/**
 * Subgradient ascent on the prices, along a running mean of the excess demand. As in the volume algorithm (Barahona and
 * Anbil), the running mean of the paths tends to a solution of the linear programme.
 */
export class PriceAscent {
  /** The bound at the best prices, less what rounding may have added. */
  bound = -Infinity;
  readonly bestPrices: Float64Array;
  /** By job, by the clock: the running means of its start, and of that start's square. */
  readonly meanStart: Float64Array;
  readonly meanSquare: Float64Array;
  pace = 0;
  iterations = 0;
  private readonly meanExcess: Float64Array;
  private readonly direction: Float64Array;

  constructor(
    readonly relaxation: RouteRelaxation,
    private readonly meanDuration: number,
    private pacing: Pacing,
  ) {
    this.bestPrices = relaxation.grid.prices.prices.slice();
    [this.meanExcess, this.direction] = [this.bestPrices.slice(), this.bestPrices.slice()];
    [this.meanStart, this.meanSquare] = [relaxation.startOf.slice(), relaxation.startOf.slice()];
    this.restart(pacing);
  }

  /** Begins again at the present prices, after the rows have changed. */
  restart(pacing: Pacing): void {
    [this.bound, this.iterations, this.pace, this.pacing] = [-Infinity, 0, pacing.first, pacing];
    this.relaxation.forgetPaths();
  }

  /** Tries new prices. `target` is above the bound. */
  *iterate(target: number): Generator<void, void, void> {
    const { relaxation, pacing } = this;
    if (this.iterations > 0) this.stepTowards(target);
    const bound = (yield* relaxation.evaluate()) - relaxation.roundingError;
    if (bound === Infinity) return void (this.bound = bound);
    this.takeIntoMeans(1 / ++this.iterations);
    if (bound <= this.bound) return void (this.pace *= pacing.slower);
    this.pace = Math.min(1, this.pace * pacing.faster);
    this.bound = bound;
    this.bestPrices.set(relaxation.grid.prices.prices);
  }

  private takeIntoMeans(leastWeight: number): void {
    const { meanExcess, meanStart, meanSquare } = this;
    const { excess } = this.relaxation.grid.prices;
    let weight = Math.max(leastWeight, this.pacing.newest);
    for (let at = 0; at < excess.length; at++) meanExcess[at] += weight * (excess[at] - meanExcess[at]);
    weight = Math.max(leastWeight, NEWEST_PATH);
    for (let job = 0; job < meanStart.length; job++) {
      const start = this.relaxation.clockStartOf(job);
      meanStart[job] += weight * (start - meanStart[job]);
      meanSquare[job] += weight * (start * start - meanSquare[job]);
    }
  }

  private stepTowards(target: number): void {
    const { direction } = this;
    const timePrices = this.relaxation.grid.prices;
    const { prices } = timePrices;
    const gain = priceDirection(timePrices, this.meanExcess, SMOOTHING * this.meanDuration, direction);
    const step = gain > 0 ? (this.pace * (target - this.bound)) / gain : 0;
    for (let at = 0; at < prices.length; at++) {
      // (x + |x|) / 2 is max(0, x) without a branch.
      const price = prices[at] + step * direction[at];
      prices[at] = 0.5 * (price + Math.abs(price));
    }
  }
}
