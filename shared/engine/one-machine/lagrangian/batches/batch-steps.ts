import type { Run, Steps } from '../../../method';
import type { Problem } from '../../../problem';
import { changeoverRate, entryChangeovers, leastChangeovers } from '../../changeovers';
import type { JobArrays } from '../../job-arrays';
import { BoundTarget } from '../bound-target';
import type { EndWindows } from '../end-windows';
import type { LinkForest } from '../linked-ends';
import { boundByPrices } from '../price-bound';
import { TimePrices } from '../time-prices';
import { batchBound } from './batch-bound';

/** Pairs of a job and a period, and the memory for each. */
const [MOST_CELLS, BYTES_PER_CELL] = [4_000_000, 50];
/** The second tuning aims at this many times the bound. */
const AIM = 1.2;

interface Pricing {
  readonly jobs: JobArrays;
  readonly occupied: Float64Array;
  readonly windows: EndWindows;
  readonly forest: LinkForest;
  readonly prices: TimePrices;
}

/** Tries the batch bound at the given prices. If that gains, it tries again at better prices and on shorter periods. */
export function* batchSteps(problem: Problem, pricing: Pricing, summed: BoundTarget, run: Run): Steps {
  if (entryChangeovers(problem, false).every((time) => time === 0)) return;
  const { jobs, occupied, windows, forest } = pricing;
  const target = summed.without(changeoverRate(problem) * leastChangeovers(problem).reduce((sum, time) => sum + time));
  function* boundAt(prices: TimePrices, periodsPerJob: number): Steps {
    const cells = Math.min(MOST_CELLS, run.memoryBytes / BYTES_PER_CELL);
    const periods = Math.ceil(Math.min(periodsPerJob * jobs.count, cells / jobs.count));
    target.report(
      yield* batchBound(problem, occupied, new TimePrices(jobs, occupied, windows, periods, prices, forest)),
    );
  }
  const before = run.bound();
  yield* boundAt(pricing.prices, 0.5);
  if (run.bound() <= before || target.isReached) return;
  // The first prices aimed at an early plan, far above the bound. A guess narrows the windows wrongly, so it gets a copy.
  const guess = new BoundTarget({ ...run, raiseBound: () => undefined }, AIM * target.proven);
  const copy = { earliest: windows.earliest.slice(), latest: windows.latest.slice() };
  yield* boundAt(yield* boundByPrices(jobs, occupied, copy, guess, { span: 20, periodsPerJob: 0.5, forest }), 2);
}
