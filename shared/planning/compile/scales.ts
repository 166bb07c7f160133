import { type Scale, commonScale, finerScale } from '../../project/exact-numbers';
import { groupBy } from '../../project/group-by';
import type { Shop } from '../../project/project';
import type { OpenJob } from './open-jobs';

function* timesOf(jobs: readonly OpenJob[]): Generator<number> {
  for (const { source, terms, work, lag } of jobs) {
    yield* work.values();
    yield lag;
    for (const moment of [terms.due, terms.deadline, source.release, source.pinned_start]) yield Number(moment ?? 0);
  }
}

function* shopTimes({ changeovers, settings }: Shop, jobs: readonly OpenJob[]): Generator<number> {
  yield* timesOf(jobs);
  yield settings.dueMargin ?? 0;
  if (!changeovers) return;
  yield changeovers.otherwise;
  for (const row of [changeovers.initial, ...changeovers.between]) for (const span of row) yield span ?? 0;
  for (const { time } of changeovers.rules ?? []) if (time !== 'forbidden') yield time;
}

/**
 * The ticks in a unit of a plain plan. If a promised job's times have too many digits, they alone are rounded: rounding
 * all would make other jobs later, which a promise must not.
 */
export function timeScale(shop: Shop, jobs: readonly OpenJob[]): Scale {
  if (shop.timeline.kind === 'dated') return commonScale([]);
  const promiseOf = ({ source }: OpenJob): string =>
    source.order === undefined ? `job ${source.key}` : `order ${source.order}`;
  const promised = new Set(jobs.filter(({ source }) => source.promised).map(promiseOf));
  const base = commonScale(
    shopTimes(
      shop,
      jobs.filter((job) => !promised.has(promiseOf(job))),
    ),
  );
  const promises = groupBy(
    jobs.filter((job) => promised.has(promiseOf(job))),
    promiseOf,
  );
  return base.exact ? promises.reduce((scale, members) => finerScale(scale, timesOf(members)), base) : base;
}

export const isPriced = ({ settings: { goal } }: Shop): boolean => goal === 'jit' || goal === 'tardiness';

function* prices(shop: Shop, jobs: readonly OpenJob[]): Generator<number> {
  if (!isPriced(shop)) return;
  for (const { terms } of jobs) {
    if (shop.settings.goal === 'jit') yield terms.earlyCost;
    yield* [terms.lateCost, terms.lateFee];
  }
  if (shop.changeovers) yield shop.settings.changeoverCost ?? 0;
}

export const rateScale = (shop: Shop, jobs: readonly OpenJob[]): Scale => commonScale(prices(shop, jobs));
