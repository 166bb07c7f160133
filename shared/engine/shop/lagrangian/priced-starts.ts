import type { Run } from '../../method';
import type { Solution } from '../../outcome';
import type { ShopProblem } from '../../shop-problem';
import { indexShop } from '../bounds/indexed-shop';
import { settingBelow, type SizedSetting } from './grid-setting';
import { hasManyOrders, IncrementalAscent } from './incremental-ascent';
import { PriceAscent, type Pacing } from './price-ascent';
import type { PooledMode } from './resources';
import { RouteRelaxation } from './route-relaxation';
import { buildGrid } from './time-grid';

const TICKS_PER_DURATION = 8;
const MOST_CELLS = 3_000_000;
const [ITERATIONS, SWEEPS, LEAST_SWEEPS] = [200, 60, 6];
/** The first sweeps gain far more than annealing would, so they may take this much more of the run's time. */
const OVERRUN_SHARE = 0.2;
const PACING: Pacing = { first: 0.05, faster: 1.03, slower: 0.975, newest: 0.1 };

/** Prices fill a bottleneck to the brim. A real plan falls behind that, and then all the orders that were just in time are late. */
export interface Allowance {
  /** What each duration is multiplied by. */
  readonly stretch: number;
  /** Prices know nothing of changeovers, so a job that may need one gets so many times their mean in the plan. */
  readonly changeovers: number;
}

const FOR_FEW_ORDERS: Allowance = { stretch: 1, changeovers: 1.5 };

type Starts = Generator<void, Float64Array | undefined, void>;

function meanChangeover({ jobs, shop }: ShopProblem, { order, machines = [] }: Solution): number {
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
  return total / Math.max(1, count);
}

function withAllowance(setting: SizedSetting, plan: Solution, { stretch, changeovers }: Allowance): SizedSetting {
  const { problem } = setting.shop;
  const changeover = changeovers * meanChangeover(problem, plan);
  const lengthened = (mode: PooledMode): PooledMode => {
    const changesOver = problem.shop.machines[mode.modes[0].machine].changeovers !== undefined;
    return { ...mode, duration: Math.round(stretch * (mode.duration + (changesOver ? changeover : 0))) };
  };
  return {
    ...setting,
    priced: { ...setting.priced, modesOf: setting.priced.modesOf.map((all) => all.map(lengthened)) },
  };
}

function* startsOfFewOrders(setting: SizedSetting, tick: number, run: Run, untilShare: number): Starts {
  const relaxation = new RouteRelaxation(yield* buildGrid(setting, tick), setting.shop.problem.jobs.length);
  const ascent = new PriceAscent(relaxation, setting.meanDuration, PACING);
  const target = run.bestCost();
  while (ascent.iterations < ITERATIONS && ascent.bound < target && run.elapsedShare() < untilShare)
    yield* ascent.iterate(target);
  return ascent.iterations >= ITERATIONS / 4 ? ascent.meanStart : undefined;
}

function* startsOfManyOrders(setting: SizedSetting, tick: number, run: Run, untilShare: number): Starts {
  if (run.elapsedShare() >= untilShare) return undefined;
  const relaxation = new RouteRelaxation(yield* buildGrid(setting, tick), setting.shop.problem.jobs.length);
  const ascent = new IncrementalAscent(relaxation, setting);
  const mayGoOn = (): boolean =>
    run.elapsedShare() < untilShare + (ascent.sweeps < 2 * LEAST_SWEEPS ? OVERRUN_SHARE : 0);
  while (ascent.sweeps < SWEEPS && mayGoOn()) if (!(yield* ascent.sweep())) return undefined;
  return ascent.sweeps >= LEAST_SWEEPS ? ascent.meanStart : undefined;
}

/**
 * By job: about when rough time prices would start it. That tells which orders had best be late where not all can be
 * on time, which a local search finds only slowly. Nothing if there is no plan to aim at, or no time.
 */
export function* pricedStarts(problem: ShopProblem, run: Run, untilShare: number, allowance = FOR_FEW_ORDERS): Starts {
  const plan = run.best();
  if (!plan || problem.goal === 'max-lateness' || run.bound() >= plan.cost || run.elapsedShare() > untilShare)
    return undefined;
  const setting = settingBelow(plan, indexShop(problem));
  if (!setting) return undefined;
  const tick = Math.ceil(Math.max(setting.meanDuration / TICKS_PER_DURATION, setting.cells / MOST_CELLS));
  const cautious = withAllowance(setting, plan, allowance);
  if (!hasManyOrders(setting)) return yield* startsOfFewOrders(cautious, tick, run, untilShare);
  // A coarse grid lets a job start up to a tick too soon. Pins and deadlines may leave no room for any allowance.
  return (
    (yield* startsOfManyOrders({ ...cautious, slack: tick - 1 }, tick, run, untilShare)) ??
    (yield* startsOfManyOrders(setting, tick, run, untilShare))
  );
}
