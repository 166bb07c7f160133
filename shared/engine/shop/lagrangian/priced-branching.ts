import type { Run, Steps } from '../../method';
import type { IndexedShop } from '../bounds/indexed-shop';
import { exhaust, rootSubproblem } from '../branching/branch-and-bound';
import { OpenNodes } from '../branching/open-nodes';
import { Propagation } from '../branching/propagation';
import { Rivalry } from '../branching/rivalry';
import { Subproblem } from '../branching/subproblem';
import { limitRowsTo, narrowWindows } from './narrow-windows';
import type { Pacing, PriceAscent } from './price-ascent';

const PACING: Pacing = {
  first: 0.2,
  faster: 1.05,
  slower: 0.93,
  newest: 0.15,
};
/** A node's ascent goes on while so many iterations close this share of its gap. */
const [ITERATIONS, WORTHWHILE] = [15, 0.15];
const WORTHWHILE_NARROWING = 0.5;
/** It leaves the rest of the time to the search once the gap is this far behind a steady fall to nothing. */
const PATIENCE = 2;
const LEAST_DEVIATION = 0.3;
/** A job that has not been split yet is taken to gain so many times the mean. */
const UNTRIED_BONUS = 2;

interface Node {
  readonly bound: number;
  readonly subproblem: Subproblem;
  readonly prices: Float32Array;
  /** The job is to start by this time, or after it. None if the relaxation has settled on one start for each. */
  readonly split?: { readonly job: number; readonly start: number; readonly spread: number };
}

class PricedTree {
  private readonly propagation: Propagation;
  /** By job: what splitting its window has raised the bound by, and the spreads that it had then. */
  private readonly gained: Float64Array;
  private readonly spreads: Float64Array;
  private totalGained = 1e-9;
  private totalSpread = 1e-9;

  constructor(
    private readonly shop: IndexedShop,
    private readonly ascent: PriceAscent,
    private readonly run: Run,
  ) {
    this.propagation = new Propagation(new Rivalry(shop));
    [this.gained, this.spreads] = [ascent.meanStart.map(() => 0), ascent.meanStart.map(() => 0)];
  }

  *search(): Steps {
    const { shop, ascent, run } = this;
    const bytesPerNode = 4 * ascent.bestPrices.length + 200 * shop.modesOf.length;
    const open = new OpenNodes<Node>(run.memoryBytes / 3 / bytesPerNode);
    const root = rootSubproblem(shop);
    if (root) open.add(yield* this.relax(root, ascent.bestPrices));
    const firstGap = run.bestCost() - run.bound();
    for (let node = open.take(); node; node = open.take()) {
      if (node.bound <= run.bestCost() - 1) open.add(yield* this.branch(node));
      open.endDive();
      run.raiseBound(Math.min(open.leastBound, run.bestCost()));
      if (run.bestCost() - run.bound() > PATIENCE * firstGap * (1 - run.elapsedShare())) return;
    }
    run.raiseBound(run.bestCost());
  }

  private *branch({ bound, subproblem, prices, split }: Node): Generator<void, Node[], void> {
    if (!split) {
      yield* exhaust(this.shop, subproblem, this.run);
      return [];
    }
    const { job, start, spread } = split;
    const [sooner, later] = [new Subproblem(subproblem), new Subproblem(subproblem)];
    sooner.latestStart[job] = start;
    later.earliestStart[job] = start + 1;
    const parts = [yield* this.relax(sooner, prices), yield* this.relax(later, prices)];
    const gap = this.run.bestCost() - bound;
    const [a, b] = parts.map(([part]) => (part ? Math.max(0, part.bound - bound) : gap) + 0.01 * gap);
    this.gained[job] += Math.sqrt(a * b);
    this.spreads[job] += spread;
    this.totalGained += Math.sqrt(a * b);
    this.totalSpread += spread;
    return parts.flat().sort((one, other) => other.bound - one.bound);
  }

  /** Nothing if the subproblem holds no better plan. */
  private *relax(subproblem: Subproblem, from: ArrayLike<number>): Generator<void, Node[], void> {
    const { ascent, propagation, run } = this;
    const { relaxation } = ascent;
    const { grid } = relaxation;
    const room = (): number => run.bestCost() - 1 - ascent.bound;
    if (!propagation.narrow(subproblem, run.bestCost() - 1)) return [];
    grid.prices.prices.set(from);
    for (let isWorthwhile = true; isWorthwhile;) {
      limitRowsTo(subproblem, grid);
      ascent.restart(PACING);
      yield* ascent.iterate(run.bestCost());
      for (let earlier = -Infinity; room() >= 0 && ascent.bound - earlier > WORTHWHILE * room();) {
        earlier = ascent.bound;
        for (let iteration = 0; iteration < ITERATIONS && room() >= 0; iteration++)
          yield* ascent.iterate(run.bestCost());
      }
      if (room() < 0) return [];
      grid.prices.prices.set(ascent.bestPrices);
      relaxation.forgetPaths();
      yield* relaxation.evaluate();
      isWorthwhile =
        narrowWindows(subproblem, grid, relaxation.treeCosts, room() + relaxation.roundingError) > WORTHWHILE_NARROWING;
      if (!propagation.narrow(subproblem, run.bestCost() - 1)) return [];
    }
    subproblem.bound = Math.max(subproblem.bound, Math.ceil(ascent.bound));
    return [
      {
        bound: subproblem.bound,
        subproblem,
        prices: Float32Array.from(ascent.bestPrices),
        split: this.splitOf(subproblem),
      },
    ];
  }

  /** The job whose start the relaxation spreads most, weighed by what splitting it has gained so far. */
  private splitOf({ earliestStart, latestStart }: Subproblem): Node['split'] {
    const { meanStart, meanSquare } = this.ascent;
    const { jobs } = this.shop.problem;
    let [best, most]: [Node['split'], number] = [undefined, -1];
    for (let job = 0; job < meanStart.length; job++) {
      const deviation = Math.sqrt(Math.max(0, meanSquare[job] - meanStart[job] ** 2));
      if (earliestStart[job] === latestStart[job] || deviation < LEAST_DEVIATION) continue;
      const spread = Math.sqrt(deviation * (1 + jobs[job].duration));
      const rate =
        (this.gained[job] + (UNTRIED_BONUS * (spread * this.totalGained)) / this.totalSpread) /
        (this.spreads[job] + spread);
      if (spread * rate <= most) continue;
      most = spread * rate;
      best = {
        job,
        start: Math.max(earliestStart[job], Math.min(latestStart[job] - 1, Math.floor(meanStart[job]))),
        spread,
      };
    }
    return best;
  }
}

/**
 * Branch and bound with time prices, best bound first. Branching cuts a job's window of starts in two; the prices and
 * the rules of propagation then narrow the windows for each other.
 */
export const pricedBranchingSteps = (shop: IndexedShop, ascent: PriceAscent, run: Run): Steps =>
  new PricedTree(shop, ascent, run).search();
