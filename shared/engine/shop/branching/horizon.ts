import { endOfWork, type IndexedShop } from '../bounds/indexed-shop';

/**
 * A time by which some best plan has ended, if there is any plan. Past the last date no job has a reason to wait, so
 * at worst they then run one after another.
 */
export function horizonOf({ problem: { goal, jobs, shop }, modes, payers }: IndexedShop): number {
  const longestOf = (times: readonly number[]): number =>
    times.reduce((most, time) => (time < Infinity ? Math.max(most, time) : most), 0);
  const wanted = goal === 'jit' ? payers.map(({ dates, clock }) => clock.endAt(dates.earlyBefore)) : [];
  const lag = longestOf(shop.operations.map((operation) => operation.lag));
  const changeover = longestOf(
    shop.machines.map(({ changeovers }) =>
      longestOf(changeovers ? [changeovers.initial, ...changeovers.between].flat() : []),
    ),
  );
  const work = changeover + longestOf(modes.map((mode) => mode.duration)) + 1;
  const clocks = [...new Set(modes.map((mode) => mode.clock))];
  return jobs.reduce(
    (time) => longestOf(clocks.map((clock) => endOfWork(clock, time + lag, work))),
    longestOf([...wanted, ...modes.map((mode) => mode.firstStart)]),
  );
}
