import type { Steps } from '../../../method';
import type { Problem } from '../../../problem';
import { stepsFor } from '../../../steps';
import { changeoverRate, entryChangeovers } from '../../changeovers';
import type { TimePrices } from '../time-prices';
import { WORK_PER_STEP } from '../tune-multipliers';
import { ChangeoverShares, type FamilyTerms } from './changeover-shares';

/** The most that a share rises in each round, of the dearest changeover's worth. */
const STEPS = [0.07, 0.12, 0.2, 0.4];

/**
 * A bound that adds to the time prices what jobs must pay for changeovers, or for leaving their cheapest ends to share
 * one. Unlike the ng-routes, it does not matter how far jobs can move. It leaves out what each job's least changeover costs.
 */
export function* batchBound(
  problem: Problem,
  occupied: Float64Array,
  prices: TimePrices,
): Generator<void, number, void> {
  let bound = prices.evaluate();
  if (bound === Infinity) return bound;
  const regrets = prices.regrets();
  yield* stepsFor(3 * regrets.length * prices.point.length, WORK_PER_STEP);
  let dearestEntry = 0;
  for (const [family, entry] of entryChangeovers(problem, false).entries()) {
    const members = [...problem.jobs.keys()].filter((job) => problem.jobs[job].family === family);
    if (entry === 0 || members.length === 0) continue;
    const terms = termsOf(members, entry, changeoverRate(problem), occupied, regrets, prices);
    const dearest = terms.entry.reduce((most, worth) => Math.max(most, worth), 0);
    const ascent = new ChangeoverShares(terms);
    yield* ascend(ascent, terms.prices.length, dearest);
    bound += (1 - 1e-9) * ascent.shares.reduce((sum, share) => sum + share);
    dearestEntry = Math.max(dearestEntry, dearest);
  }
  // The first run of a plan may need no changeover.
  return bound - dearestEntry;
}

/** All jobs rise together, in growing steps, so that none takes the room of its neighbours. */
function* ascend(ascent: ChangeoverShares, periods: number, dearestEntry: number): Steps {
  function* pause(): Steps {
    for (; ascent.work >= WORK_PER_STEP; ascent.work -= WORK_PER_STEP) yield;
  }
  for (const step of STEPS) {
    for (let first = 0; first < periods; first++) {
      ascent.chooseRents(first);
      yield* pause();
    }
    for (let job = 0; job < ascent.shares.length; job++) {
      ascent.raise(job, step * dearestEntry);
      yield* pause();
    }
  }
}

/** After the last period with a price, no job may gain by its share, so those periods need no looking at. */
function termsOf(
  members: readonly number[],
  entry: number,
  rate: number,
  allOccupied: Float64Array,
  regrets: readonly Float64Array[],
  { point, period }: TimePrices,
): FamilyTerms {
  const periods = point.reduce((count, price, index) => (price > 0 ? index + 1 : count), 0);
  const prices = point.subarray(0, periods);
  const occupied = Float64Array.from(members, (job) => allOccupied[job]);
  const reach = Math.ceil((entry + occupied.reduce((most, time) => Math.max(most, time))) / period);
  const regret = new Float64Array(members.length * periods);
  members.forEach((job, index) => regret.set(regrets[job].subarray(0, periods), index * periods));
  return {
    occupied,
    regret,
    ceiling: Float64Array.from(members, (job) => leastOf(regrets[job].subarray(periods))),
    entry: prices.map((_, index) => entry * (rate + leastOf(prices.subarray(Math.max(0, index - reach), index + 1)))),
    prices,
    period,
  };
}

const leastOf = (values: Float64Array): number => values.reduce((least, value) => Math.min(least, value), Infinity);
