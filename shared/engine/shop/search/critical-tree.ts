import type { EndCosts } from './end-costs';
import type { Heads } from './heads';
import type { Objective } from './objective';
import type { Sequencing } from './sequencing';

/** Kinks are compared by what they add to a delay of this many mean durations. */
const REACH = 1;

/**
 * What a node's delay costs through all that follow it. Each node hangs from the one that it waits for last, and carries
 * the late rates of the nodes below it. Costs are convex in the delays, so these rates give a bound on what a move can
 * gain long before its effects have been followed to the end. Delays are in the working time of the node's machine.
 */
export class CriticalTree {
  /** By node; `none` if it waits for no other. */
  readonly parent: Int32Array;
  /** By node: with its own late rate, and without. */
  readonly rate: Float64Array;
  readonly rateBelow: Float64Array;
  /** By node: once delayed by more than `slack`, it holds up others too, at `extraRate`. */
  readonly slack: Float64Array;
  readonly extraRate: Float64Array;
  private readonly reach: number;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly heads: Heads,
    private readonly costs: EndCosts,
    private readonly objective: Objective,
  ) {
    const { nodes, none, meanDuration } = sequencing.shop;
    this.parent = new Int32Array(nodes).fill(none);
    [this.rate, this.rateBelow, this.slack, this.extraRate] = [0, 1, 2, 3].map(() => new Float64Array(none + 1));
    this.reach = REACH * meanDuration;
  }

  measure(order: Int32Array, overrunRate: number): void {
    const { rate, rateBelow, parent } = this;
    const { freeUntil } = this.costs;
    rateBelow.fill(0);
    this.extraRate.fill(0);
    for (let at = order.length - 1; at >= 0; at--) {
      const node = order[at];
      rate[node] = rateBelow[node];
      if (freeUntil[node] < Infinity) this.addOwnCost(node, overrunRate);
      parent[node] = this.sequencing.shop.none;
      if (rate[node] > 0 || this.extraRate[node] > 0) this.passBack(node);
    }
  }

  private addOwnCost(node: number, overrunRate: number): void {
    const { objective, costs } = this;
    const end = this.heads.end[node];
    if (end > costs.lastEnd[node]) this.rate[node] += overrunRate;
    else if (costs.lastEnd[node] < Infinity)
      this.addKink(node, this.heads.workBetween(node, end, costs.lastEnd[node]), overrunRate);
    if (objective.due[node] === Infinity) return;
    const worked = objective.workedAt(node, end);
    const slack = objective.due[node] + objective.target - worked;
    this.rate[node] += Math.max(0, objective.costWithGuide(node, worked) - objective.costWithGuide(node, worked - 1));
    if (slack >= 0) this.addKink(node, slack, objective.lateRate[node] + objective.lateFee[node] / this.reach);
  }

  private passBack(node: number): void {
    const { heads } = this;
    const { shop, previous, changeover } = this.sequencing;
    const { first, items } = shop.predecessors;
    const start = heads.startOf(node);
    const before = previous[node];
    if (before < shop.nodes)
      this.link(before, node, heads.workBetween(node, heads.end[before], start) - changeover[node]);
    for (let entry = first[node]; entry < first[node + 1]; entry++)
      this.follow(items[entry], node, start, shop.lag[node]);
    for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
      const earlier = shop.owner[previous[link]];
      if (earlier < shop.nodes) this.follow(earlier, node, start, 0);
    }
  }

  private follow(earlier: number, node: number, start: number, lag: number): void {
    const { heads } = this;
    this.link(earlier, node, heads.workBetween(earlier, heads.end[earlier], start - lag));
  }

  private link(earlier: number, node: number, slack: number): void {
    const { rate, extraRate, parent } = this;
    if (slack <= 0 && parent[node] === this.sequencing.shop.none) {
      parent[node] = earlier;
      this.rateBelow[earlier] += rate[node];
    } else this.addKink(earlier, slack, rate[node]);
    this.addKink(earlier, slack + this.slack[node], extraRate[node]);
  }

  private addKink(node: number, slack: number, rate: number): void {
    const { reach } = this;
    if (rate * (reach + this.slack[node]) ** 2 <= this.extraRate[node] * (reach + slack) ** 2) return;
    this.slack[node] = slack;
    this.extraRate[node] = rate;
  }
}
