import type { Goal } from '../../problem';
import { leastChangeoverCost } from '../bounds/family-entries';
import { firstStartOf, lastStartOf, type IndexedShop } from '../bounds/indexed-shop';
import { leastCost, type Payer } from '../bounds/payers';
import type { TimeWindows } from '../bounds/time-windows';
import type { PooledMode, PricedShop } from './resources';
import { StartRow, type Feed } from './start-row';
import { TimePrices } from './time-prices';

const CELLS_PER_STEP = 40_000;

/** A job or, with no job, a joint end; and those that feed it. */
export interface Stage {
  readonly job?: number;
  readonly rows: readonly StartRow[];
  readonly fedBy: readonly Stage[];
}

/** The shop as in-trees: of the jobs that wait for a job, only one is held to it. The windows stand in for the others. */
export interface TimeGrid {
  readonly prices: TimePrices;
  /** What every plan pays beside its paths. */
  readonly changeoverCost: number;
  /** The stages of each tree, each behind those that feed it. */
  readonly trees: readonly (readonly Stage[])[];
}

export interface GridSetting {
  readonly shop: IndexedShop;
  readonly priced: PricedShop;
  readonly windows: TimeWindows;
  /** By the clock: the end of the prices. */
  readonly horizon: number;
  /** Added to every lag. With it the grid is a guide, and no bound. */
  readonly slack?: number;
}

/** In working time. The first is above the last if the mode does not fit. */
export function startRange({ timings, clock }: PooledMode, windows: TimeWindows): [number, number] {
  let [first, last] = [Infinity, -Infinity];
  for (const mode of timings) {
    const from = firstStartOf(mode, windows.earliestStart[mode.job]);
    const until = lastStartOf(mode, windows.latestStart[mode.job], windows.latestEnd[mode.job]);
    if (from > until || from === Infinity) continue;
    [first, last] = [Math.min(first, clock.workedAt(from)), Math.max(last, clock.workedAt(until))];
  }
  return [first, last];
}

function rowFor(mode: PooledMode, [first, last]: [number, number], prices: TimePrices, horizon: number): StartRow[] {
  if (first > last) return [];
  const { tick } = prices;
  const pricedCells = Math.max(0, Math.ceil((mode.clock.workedAt(horizon) - first) / tick));
  const cells = Math.min(pricedCells, Math.floor((last - first) / tick)) + 1;
  const tariff = prices.tariffFor(mode.uses, first + cells * tick + mode.duration);
  return [new StartRow(mode, tariff, tick, first, cells, cells > pricedCells)];
}

function feedFrom(row: StartRow, to: StartRow, lag: number): Feed {
  const [{ clock, duration }, toClock] = [row.mode, to.mode.clock];
  if ((clock === toClock && lag === 0) || (clock.isAlwaysOpen && toClock.isAlwaysOpen))
    return { row, shift: Math.floor((to.first + to.tick - 1 - lag - duration - row.first) / row.tick) };
  const table = new Int32Array(to.cells);
  for (let cell = 0; cell < to.cells; cell++)
    table[cell] = Math.max(-1, row.cellOf(clock.workedAt(toClock.startAt(to.lastStartIn(cell)) - lag) - duration));
  return { row, shift: 0, table };
}

function costsOf(goal: Goal, payer: Payer, row: StartRow): Float64Array {
  const { clock, duration, timings } = row.mode;
  const longest = Math.max(duration, ...timings.map((mode) => mode.duration));
  return row.value.map((_, cell) => {
    const [first, last] = [row.firstStartIn(cell) + duration, row.lastStartIn(cell) + longest];
    if (clock === payer.clock) return leastCost(goal, payer.dates, first, last);
    const latest = duration > 0 ? clock.endAt(last) : clock.startAt(last);
    return leastCost(goal, payer.dates, payer.clock.workedAt(clock.endAt(first)), payer.clock.workedAt(latest));
  });
}

function stagesUnder(root: Stage): Stage[] {
  const stages = [root];
  for (const stage of stages) stages.push(...stage.fedBy);
  return stages.reverse();
}

export function* buildGrid(
  { shop, priced, windows, horizon, slack = 0 }: GridSetting,
  tick: number,
): Generator<void, TimeGrid, void> {
  const { problem, payers, followers, topological } = shop;
  const prices = new TimePrices(priced.resources, tick, horizon);
  const payerOf = new Map(payers.flatMap((payer) => payer.members.map((job) => [job, payer])));
  const isJoint = (job: number): boolean => (payerOf.get(job)?.members.length ?? 0) > 1;
  // The follower that is held to a job is the one that seems the most pressed.
  const heldTo = followers.map((later, job) =>
    isJoint(job) || later.length === 0
      ? -1
      : later.reduce((a, b) => (windows.latestStart[b] < windows.latestStart[a] ? b : a)),
  );
  const stages = new Array<Stage>(topological.length);
  const join = (rows: StartRow[], fedBy: Stage[], lag: number): void => {
    for (const to of rows) to.feeds = fedBy.map((stage) => stage.rows.map((row) => feedFrom(row, to, lag)));
  };
  let cells = 0;
  for (const job of topological) {
    const rows = priced.modesOf[job].flatMap((mode) => rowFor(mode, startRange(mode, windows), prices, horizon));
    const fedBy = [...new Set(problem.jobs[job].after)]
      .filter((earlier) => heldTo[earlier] === job)
      .map((earlier) => stages[earlier]);
    join(rows, fedBy, problem.shop.operations[job].lag + slack);
    const payer = isJoint(job) ? undefined : payerOf.get(job);
    if (payer) for (const row of rows) row.cost = costsOf(problem.goal, payer, row);
    stages[job] = { job, rows, fedBy };
    for (const row of rows) cells += 20 + row.cells;
    if (cells < CELLS_PER_STEP) continue;
    cells = 0;
    yield;
  }
  const roots = stages.filter((_, job) => heldTo[job] < 0 && !isJoint(job));
  for (const payer of payers.filter(({ members }) => members.length > 1)) {
    const { clock, members } = payer;
    const endBy = (ends: number[]): number => clock.workedAt(Math.max(...members.map((job) => ends[job])));
    const mode = { modes: [], timings: [], clock, duration: 0, uses: [] };
    const rows = rowFor(mode, [endBy(windows.earliestEnd), endBy(windows.latestEnd)], prices, horizon);
    const fedBy = members.map((job) => stages[job]);
    join(rows, fedBy, 0);
    for (const row of rows) row.cost = costsOf(problem.goal, payer, row);
    roots.push({ rows, fedBy });
    yield;
  }
  return { prices, changeoverCost: leastChangeoverCost(shop), trees: roots.map(stagesUnder) };
}
