import type { Run } from '../../method';
import type { Solution } from '../../outcome';
import type { ShopProblem } from '../../shop-problem';
import { indexShop } from '../bounds/indexed-shop';
import { settingBelow } from './grid-setting';
import { PriceAscent, type Pacing } from './price-ascent';
import { RouteRelaxation } from './route-relaxation';
import { buildGrid } from './time-grid';

const TICKS_PER_DURATION = 8;
const MOST_CELLS = 3_000_000;
/** Above 1, since keeping changeovers short makes jobs wait for their family. */
const CHANGEOVER_ALLOWANCE = 1.5;
const ITERATIONS = 200;
const PACING: Pacing = { first: 0.05, faster: 1.03, slower: 0.975, newest: 0.1 };

/** Prices know nothing of changeovers, so a job that may need one is made longer by their mean in the plan. */
function withUsualChangeovers(problem: ShopProblem, { order, machines = [] }: Solution): ShopProblem {
  const { jobs, shop } = problem;
  const lastFamily = shop.machines.map(() => -1);
  let [total, count] = [0, 0];
  order.forEach((job, position) => {
    const machine = machines[position];
    const table = shop.machines[machine].changeovers;
    if (!table) return;
    total += (table.between[lastFamily[machine]] ?? table.initial)[jobs[job].family];
    lastFamily[machine] = jobs[job].family;
    count++;
  });
  if (total === 0) return problem;
  const operations = shop.operations.map((operation) => ({
    ...operation,
    modes: operation.modes.map(({ machine, duration }) => ({
      machine,
      duration:
        duration + (shop.machines[machine].changeovers ? Math.round((CHANGEOVER_ALLOWANCE * total) / count) : 0),
    })),
  }));
  return { ...problem, shop: { ...shop, operations } };
}

/**
 * By job: about when rough time prices would start it. That tells which orders had best be late where not all can be
 * on time, which a local search finds only slowly. Nothing if there is no plan to aim at, or no time.
 */
export function* pricedStarts(
  problem: ShopProblem,
  run: Run,
  untilShare: number,
): Generator<void, Float64Array | undefined, void> {
  const plan = run.best();
  if (!plan || problem.goal === 'max-lateness' || run.bound() >= plan.cost || run.elapsedShare() > untilShare)
    return undefined;
  const setting = settingBelow(plan, indexShop(withUsualChangeovers(problem, plan)));
  if (!setting) return undefined;
  const tick = Math.ceil(Math.max(setting.meanDuration / TICKS_PER_DURATION, setting.cells / MOST_CELLS));
  const relaxation = new RouteRelaxation(yield* buildGrid(setting, tick), problem.jobs.length);
  const ascent = new PriceAscent(relaxation, setting.meanDuration, PACING);
  while (ascent.iterations < ITERATIONS && ascent.bound < plan.cost && run.elapsedShare() < untilShare)
    yield* ascent.iterate(plan.cost);
  return ascent.iterations >= ITERATIONS / 4 ? ascent.meanStart : undefined;
}
