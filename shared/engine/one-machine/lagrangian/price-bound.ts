import type { JobArrays } from '../job-arrays';
import { tuneMultipliers } from './tune-multipliers';
import type { EndWindows } from './end-windows';
import type { BoundTarget } from './bound-target';
import type { LinkForest } from './linked-ends';
import { TimePrices } from './time-prices';

const MOST_WORK_PER_EVALUATION = 4_000_000;

interface Effort {
  /** Iterations without much progress before the periods are halved. */
  readonly span: number;
  readonly periodsPerJob: number;
  /** The links of `after` that the jobs keep. */
  readonly forest?: LinkForest;
}

/**
 * Tunes time prices on ever shorter periods, reporting their bound and narrowing `windows` on the way.
 * Returns the last prices, whose job values are good first multipliers for the path relaxations.
 */
export function* boundByPrices(
  jobs: JobArrays,
  occupied: Float64Array,
  windows: EndWindows,
  target: BoundTarget,
  { span, periodsPerJob, forest }: Effort,
  onTuned?: (prices: TimePrices) => void,
): Generator<void, TimePrices, void> {
  let prices: TimePrices | undefined;
  for (let periods = 8; ; periods *= 2) {
    prices = new TimePrices(jobs, occupied, windows, periods, prices, forest);
    yield* tuneMultipliers(prices, target, { precondition: prices.smooth, span, share: 0.02 });
    if (target.isReached) return prices;
    const workBefore = prices.work;
    prices.narrowWindows(target.value - prices.evaluate());
    onTuned?.(prices);
    const isSlow = prices.work - workBefore > MOST_WORK_PER_EVALUATION;
    if (isSlow || prices.isFinest || periods >= periodsPerJob * jobs.count) return prices;
  }
}
