import type { Run } from '../../../method';
import type { Problem } from '../../../problem';
import { changeoverRate, leastChangeovers, timeToChange } from '../../changeovers';
import type { JobArrays } from '../../job-arrays';
import { BoundTarget } from '../bound-target';
import type { EndWindows } from '../end-windows';
import { boundByPrices } from '../price-bound';

/** Prices that start too high come down sooner than ones that start too low go up. */
const CAUTION = 1.1;

/** Where the tuning of the ng-route relaxation starts. None of it needs to be true. */
export interface FirstGuess {
  readonly multipliers: Float64Array;
  readonly likelyEnds: Float64Array;
  readonly occupied: Float64Array;
  readonly priceAt: (time: number) => number;
}

/** Time prices for jobs that each take the best plan's mean changeover as well. They are no bound, so none is reported. */
export function* firstGuess(
  problem: Problem,
  jobs: JobArrays,
  { earliest, latest }: EndWindows,
  run: Run,
  ceiling: number,
): Generator<void, FirstGuess, void> {
  const order = run.best()?.order;
  const changeovers =
    order?.map((job, at) => timeToChange(problem, at > 0 ? order[at - 1] : -1, job)) ?? leastChangeovers(problem);
  const padding = (CAUTION * [...changeovers].reduce((sum, time) => sum + time)) / jobs.count;
  const occupied = jobs.duration.map((duration, job) => Math.min(duration + padding, latest[job]));
  const windows = { earliest: earliest.map((end, job) => Math.max(end, occupied[job])), latest: latest.slice() };
  const target = new BoundTarget({ ...run, raiseBound: () => undefined }, ceiling);
  const prices = yield* boundByPrices(jobs, occupied, windows, target, { span: 20, periodsPerJob: 0.5 });

  const likelyEnds = prices.cheapestEnd.slice();
  const best = run.best();
  best?.order.forEach((job, at) => (likelyEnds[job] = best.starts[at] + jobs.duration[job]));
  const multipliers = prices.jobValues.map((value) => value + padding * changeoverRate(problem));
  return { multipliers, likelyEnds, occupied, priceAt: (time) => prices.priceAround(time, 1) };
}
