import type { Run, Steps } from '../../method';
import type { IndexedShop } from '../bounds/indexed-shop';
import { settingBelow, type SizedSetting } from './grid-setting';
import { hasManyOrders, IncrementalAscent } from './incremental-ascent';
import { PriceAscent, type Pacing } from './price-ascent';
import { RouteRelaxation } from './route-relaxation';
import { buildGrid } from './time-grid';

const BYTES_PER_CELL = 40;
/** Each job takes the room of so many cells in the rest of the run. */
const [MOST_CELLS, CELLS_PER_JOB] = [10_000_000, 300];
/** The first grid has so many ticks to a mean duration, if its cells are few enough; each later one is finer by a factor. */
const [FIRST_TICKS, MOST_FIRST_CELLS, REFINEMENT] = [8, 4_000_000, 3];
const PACING: Pacing = {
  first: 0.05,
  faster: 1.03,
  slower: 0.985,
  newest: 0.1,
};
/** A grid is done when so many iterations have closed less than this share of the gap. */
const [STALL_ITERATIONS, STALL_SHARE] = [50, 0.01];
/** On a smaller grid there is time for the plain ascent alone, which ends higher. */
const MOST_UNSWEPT_CELLS = 1_500_000;
/** The sweeps double until that closes less than this share of the gap. */
const [FIRST_SWEEPS, MOST_SWEEPS, SWEEP_STALL_SHARE] = [8, 64, 0.03];
/** The first pace from prices that are roughly right. */
const GENTLE_PACE = 0.01;

/** Leaves rough prices in the relaxation's grid. */
function* sweep(relaxation: RouteRelaxation, setting: SizedSetting, run: Run): Steps {
  const ascent = new IncrementalAscent(relaxation, setting);
  for (let [sweeps, earlier] = [FIRST_SWEEPS, -Infinity]; sweeps <= MOST_SWEEPS; sweeps *= 2) {
    while (ascent.sweeps < sweeps) if (!(yield* ascent.sweep())) return;
    const bound = yield* ascent.bound();
    run.raiseBound(Math.min(bound, run.bestCost()));
    if (bound - earlier < SWEEP_STALL_SHARE * (run.bestCost() - bound)) break;
    earlier = bound;
  }
  relaxation.grid.prices.prices.set(ascent.meanPrices);
}

function* ascend(ascent: PriceAscent, run: Run, stallShare: number): Generator<void, void, void> {
  for (let earlier = -Infinity; !run.shouldStop();) {
    for (let iteration = 0; iteration < STALL_ITERATIONS && ascent.bound <= run.bestCost() - 1; iteration++) {
      yield* ascent.iterate(run.bestCost());
      run.raiseBound(Math.min(ascent.bound, run.bestCost()));
    }
    if (!(ascent.bound - earlier >= stallShare * (run.bestCost() - ascent.bound)) || ascent.bound > run.bestCost() - 1)
      return;
    earlier = ascent.bound;
  }
}

/**
 * Raises the bound by prices on the time of machines and tools, on ever finer grids, for the plans that cost less than
 * the best one. Returns the ascent on the finest grid that fits in memory.
 */
export function* priceBoundSteps(shop: IndexedShop, run: Run): Generator<void, PriceAscent | undefined, void> {
  const { problem } = shop;
  const plan = run.best();
  if (!plan || run.bound() >= plan.cost) return undefined;
  const setting = settingBelow(plan, shop);
  if (!setting) return void run.raiseBound(run.bestCost());
  const { cells, meanDuration } = setting;
  yield;
  const mostCells = Math.max(MOST_FIRST_CELLS, MOST_CELLS - CELLS_PER_JOB * problem.jobs.length);
  const finest = Math.max(1, Math.ceil(cells / Math.min(mostCells, run.memoryBytes / BYTES_PER_CELL)));
  let ascent: PriceAscent | undefined;
  for (
    let wanted = Math.max(meanDuration / FIRST_TICKS, cells / MOST_FIRST_CELLS);
    !run.shouldStop();
    wanted /= REFINEMENT
  ) {
    const tick = wanted < 2 * finest ? finest : Math.round(wanted);
    const grid = yield* buildGrid(setting, tick);
    if (ascent) grid.prices.copyFrom(ascent.relaxation.grid.prices, ascent.bestPrices);
    const relaxation = new RouteRelaxation(grid, problem.jobs.length);
    const isSwept = !ascent && cells / tick > MOST_UNSWEPT_CELLS && hasManyOrders(setting);
    if (isSwept) yield* sweep(relaxation, setting, run);
    const first = ascent || isSwept ? Math.max(ascent?.pace ?? 0, GENTLE_PACE) : PACING.first;
    ascent = new PriceAscent(relaxation, meanDuration, { ...PACING, first });
    // A grid that is coarse for want of room loses more than any tuning gains.
    if (isSwept && tick > finest && wanted > meanDuration / FIRST_TICKS) continue;
    yield* ascend(ascent, run, tick === finest ? STALL_SHARE / 5 : STALL_SHARE);
    if (tick === finest) break;
  }
  return ascent;
}
