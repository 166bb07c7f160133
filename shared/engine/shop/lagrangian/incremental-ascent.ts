import type { Steps } from '../../method';
import type { SizedSetting } from './grid-setting';
import { priceDirection } from './price-direction';
import type { RouteRelaxation } from './route-relaxation';

/** In mean durations: how far a crowded tick lifts its neighbours. */
const REACH = 16;
/** Twice the work that fits raises a price by so many typical rates in the first sweep, and by half that in this sweep. */
const [FIRST_STEP, HALVING_SWEEP] = [8, 10];
const [LEAST_BATCHES, MOST_BATCHES] = [8, 40];
/** A batch takes about this much work for each price. */
const WORK_PER_PRICE = 6;
/** The newest of n values weighs this many times 1/n in a running mean. */
const [NEWEST_PRICES, NEWEST_PATH] = [6, 3];

const MANY_ORDERS = 60;

export const hasManyOrders = ({ shop }: SizedSetting): boolean =>
  shop.followers.filter((later) => later.length === 0).length >= MANY_ORDERS;

/**
 * Incremental subgradient ascent (Nedić and Bertsekas): the prices move after each batch of orders. Orders that all see
 * the same prices flock to the same cheap time. These do not, so a large shop has rough prices after a few sweeps.
 */
export class IncrementalAscent {
  sweeps = 0;
  readonly meanPrices: Float64Array;
  /** By job, by the clock. */
  readonly meanStart: Float64Array;
  private readonly direction: Float64Array;
  private batches = 0;

  constructor(
    readonly relaxation: RouteRelaxation,
    private readonly setting: SizedSetting,
  ) {
    const { prices } = relaxation.grid.prices;
    [this.meanPrices, this.direction, this.meanStart] = [prices.slice(), prices.slice(), relaxation.startOf.slice()];
  }

  /** Gives each order one new path. False if some order has none. */
  *sweep(): Generator<void, boolean, void> {
    const { relaxation, meanStart } = this;
    if (this.sweeps++ > 0) yield* this.rerouteInBatches();
    else {
      if ((yield* relaxation.evaluate()) === Infinity) return false;
      const batches = Math.round(relaxation.work / (WORK_PER_PRICE * (1 + this.meanPrices.length)));
      this.batches = Math.max(LEAST_BATCHES, Math.min(MOST_BATCHES, batches));
    }
    const weight = Math.min(1, NEWEST_PATH / this.sweeps);
    for (let job = 0; job < meanStart.length; job++)
      meanStart[job] += weight * (relaxation.clockStartOf(job) - meanStart[job]);
    return true;
  }

  /** The bound at the mean prices, less what rounding may have added. The ascent goes on from where it was. */
  *bound(): Generator<void, number, void> {
    const { relaxation } = this;
    const { prices, excess } = relaxation.grid.prices;
    const arrays = [prices, excess, relaxation.startOf];
    const [kept, rows] = [arrays.map((array) => array.slice()), [...relaxation.rowOf]];
    prices.set(this.meanPrices);
    const bound = (yield* relaxation.evaluate()) - relaxation.roundingError;
    arrays.forEach((array, at) => array.set(kept[at]));
    rows.forEach((row, job) => (relaxation.rowOf[job] = row));
    return bound;
  }

  private *rerouteInBatches(): Steps {
    const { relaxation, batches, sweeps } = this;
    const step = (FIRST_STEP * this.setting.typicalRate) / (1 + sweeps / HALVING_SWEEP) / batches;
    for (let batch = 0; batch < batches; batch++) {
      this.movePrices(step, Math.min(1, NEWEST_PRICES / ((sweeps - 2) * batches + batch + 1)));
      yield* relaxation.reroute(batch, batches);
    }
  }

  private movePrices(step: number, weight: number): void {
    const { direction, meanPrices } = this;
    const timePrices = this.relaxation.grid.prices;
    const { prices, excess, tick } = timePrices;
    priceDirection(timePrices, excess, REACH * this.setting.meanDuration, direction);
    for (let at = 0; at < prices.length; at++) {
      prices[at] = Math.max(0, prices[at] + (step / tick) * direction[at]);
      meanPrices[at] += weight * (prices[at] - meanPrices[at]);
    }
  }
}
