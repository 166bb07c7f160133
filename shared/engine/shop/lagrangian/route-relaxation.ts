import { cheapestCell, fillRow, leastBy } from './cheapest-paths';
import type { StartRow } from './start-row';
import type { Stage, TimeGrid } from './time-grid';

const CELLS_PER_STEP = 300_000;

/**
 * The Lagrangian relaxation of the machines and tools: their time has a price, and each order takes its cheapest path
 * through its jobs, pools and starts as if it were alone. What the orders pay, less what all the time would fetch, is
 * a lower bound.
 */
export class RouteRelaxation {
  /** By job, on the last paths: its row, and its start in that row's working time. */
  readonly rowOf: StartRow[] = [];
  readonly startOf: Float64Array;
  /** By tree. */
  readonly treeCosts: Float64Array;
  /** Cells worked out so far. */
  work = 0;
  /** How far rounding may have lifted the last bound. */
  roundingError = 0;
  private pauseAt = CELLS_PER_STEP;
  /** By tree: the rows and cells of its last path. */
  private readonly paths: { rows: StartRow[]; cells: number[] }[];

  constructor(
    readonly grid: TimeGrid,
    jobs: number,
  ) {
    this.startOf = new Float64Array(jobs);
    this.treeCosts = new Float64Array(grid.trees.length);
    this.paths = grid.trees.map(() => ({ rows: [], cells: [] }));
  }

  /** The rows' limits have changed, or all their cells are wanted. */
  forgetPaths(): void {
    for (const { rows, cells } of this.paths) rows.length = cells.length = 0;
  }

  /** The bound at the present prices, which leaves their excess. */
  *evaluate(): Generator<void, number, void> {
    const { prices, trees } = this.grid;
    const worth = prices.open();
    this.work += 500 + 3 * prices.prices.length;
    let paid = this.grid.changeoverCost;
    for (let tree = 0; tree < trees.length; tree++) {
      paid += this.treeCosts[tree] = this.solveTree(tree);
      if (this.isPauseDue()) yield;
    }
    // Each job's price is a difference of two running sums, neither of which is above `worth`.
    const operations = 8 * this.startOf.length * (2 + prices.prices.length / (prices.resources.length || 1));
    this.roundingError = paid < Infinity ? Number.EPSILON * operations * (paid + worth) : 0;
    return paid - worth;
  }

  /** After `evaluate`: new paths at the present prices for every `stride`-th tree. The excess stays that of all paths. */
  *reroute(first: number, stride: number): Generator<void, void, void> {
    const { prices, trees } = this.grid;
    prices.updateTariffs();
    this.work += 3 * prices.prices.length;
    for (let tree = first; tree < trees.length; tree += stride) {
      for (const { job } of trees[tree]) if (job !== undefined) this.demandTimeFor(job, -1);
      this.treeCosts[tree] = this.solveTree(tree);
      if (this.isPauseDue()) yield;
    }
  }

  /** On its last path. */
  clockStartOf(job: number): number {
    const { clock } = this.rowOf[job].mode;
    return clock.isAlwaysOpen ? this.startOf[job] : clock.startAt(this.startOf[job]);
  }

  private isPauseDue(): boolean {
    if (this.work < this.pauseAt) return false;
    this.pauseAt = this.work + CELLS_PER_STEP;
    return true;
  }

  private demandTimeFor(job: number, sign: 1 | -1): void {
    const { uses, duration } = this.rowOf[job].mode;
    this.grid.prices.demand(uses, this.startOf[job], this.startOf[job] + duration, sign);
  }

  private solveTree(tree: number): number {
    const stages = this.grid.trees[tree];
    const root = stages[stages.length - 1];
    this.limitRows(stages, this.costOfLastPath(tree));
    for (const { rows } of stages) {
      for (const row of rows) {
        fillRow(row);
        this.work += 40 + Math.max(0, row.top - row.low) * (row.feeds[0]?.length ?? 1);
      }
    }
    let best: StartRow | undefined;
    let least = Infinity;
    for (const row of root.rows)
      if (row.low <= row.top && row.least[row.top] < least) least = (best = row).least[row.top];
    if (best) this.trace(tree, root, best);
    return least;
  }

  private costOfLastPath(tree: number): number {
    const { rows, cells } = this.paths[tree];
    let total = rows.length > 0 ? 0 : Infinity;
    for (let at = 0; at < rows.length; at++)
      total += rows[at].priceOf(rows[at].firstStartIn(cells[at])) + (rows[at].cost?.[cells[at]] ?? 0);
    return total;
  }

  /** No end is worth working out whose lateness alone costs more than a known path. */
  private limitRows(stages: readonly Stage[], known: number): void {
    for (const row of stages[stages.length - 1].rows) row.top = lastCellWithin(row, known);
    for (let at = stages.length - 1; at >= 0; at--) {
      const { rows, fedBy } = stages[at];
      for (const stage of fedBy) for (const row of stage.rows) row.top = -1;
      for (const row of rows) {
        if (row.top < row.low) continue;
        for (const feeds of row.feeds)
          for (const feed of feeds)
            feed.row.top = Math.min(feed.row.high, Math.max(feed.row.top, row.reach(feed, row.top)));
      }
    }
  }

  private trace(tree: number, root: Stage, rootRow: StartRow): void {
    const { rows, cells } = this.paths[tree];
    const stages = [root];
    rows[0] = rootRow;
    cells[0] = cheapestCell(rootRow, rootRow.top);
    for (let at = 0; at < stages.length; at++) {
      const [{ job, fedBy }, row, cell] = [stages[at], rows[at], cells[at]];
      for (let input = 0; input < fedBy.length; input++) {
        let [best] = row.feeds[input];
        for (const feed of row.feeds[input]) if (leastBy(feed, row, cell) < leastBy(best, row, cell)) best = feed;
        rows[stages.length] = best.row;
        cells[stages.length] = cheapestCell(best.row, row.reach(best, cell));
        stages.push(fedBy[input]);
      }
      if (job === undefined) continue;
      this.rowOf[job] = row;
      this.startOf[job] = row.cheapestStartIn(cell);
      this.demandTimeFor(job, 1);
    }
  }
}

/** Leaves out only cells where the cost is rising and above `limit`. */
function lastCellWithin({ cost, low, high }: StartRow, limit: number): number {
  if (!cost) return high;
  let [from, until] = [low, high];
  while (from < until) {
    const middle = (from + until + 1) >> 1;
    if (cost[middle] > limit && cost[middle] > cost[middle - 1]) until = middle - 1;
    else from = middle;
  }
  return until;
}
