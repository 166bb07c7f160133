import type { IndexedShop } from '../bounds/indexed-shop';
import { COST_LIMIT, type Literals, type Trail } from './trail';

/** Keeps the plan's cost within a limit: each payer must end by the time that the others leave it money for. */
export class CostLimit {
  /** It may fall, but never rise: the nogoods rest on it. */
  limit = Infinity;
  private readonly due: Float64Array;
  private readonly rate: Float64Array;
  private readonly fee: Float64Array;
  private readonly ends: Float64Array;
  private readonly isSum: boolean;

  constructor(
    { problem: { goal }, payers }: IndexedShop,
    private readonly firstPayer: number,
    private readonly trail: Trail,
  ) {
    this.isSum = goal !== 'max-lateness';
    this.due = Float64Array.from(payers, ({ dates }) => dates.due);
    this.rate = Float64Array.from(payers, ({ dates }) => (goal === 'late-jobs' ? 0 : dates.lateRate));
    this.fee = Float64Array.from(payers, ({ dates }) => (goal === 'late-jobs' ? 1 : dates.lateFee));
    this.ends = new Float64Array(payers.length);
  }

  /** False on a clash. */
  propagate(): boolean {
    const { trail, firstPayer, due, limit } = this;
    const { least } = trail;
    let spare = limit;
    for (let payer = 0; payer < due.length; payer++) spare -= this.cost(payer, least[firstPayer + 2 * payer]);
    for (let payer = 0; payer < due.length; payer++) {
      const view = firstPayer + 2 * payer;
      const budget = spare + this.cost(payer, least[view]);
      const last = Math.max(-1, this.isSum ? this.lastEndFor(payer, budget) : due[payer] + limit);
      if (-last > least[view + 1] && !trail.raise(view + 1, -last, COST_LIMIT)) return false;
    }
    return true;
  }

  /** Why a payer's negated end was at least `value` at that event: the others' ends, weakened as far as possible. */
  explain(view: number, value: number, event: number, into: Literals): void {
    const { trail, firstPayer, ends } = this;
    const own = (view - firstPayer) >> 1;
    let excess = this.cost(own, 1 - value) - this.limit - 1;
    for (let payer = 0; payer < ends.length; payer++) {
      if (payer === own) continue;
      ends[payer] = trail.leastBefore(firstPayer + 2 * payer, event);
      excess += this.cost(payer, ends[payer]);
    }
    for (let payer = 0; payer < ends.length; payer++) {
      const cost = payer === own ? 0 : this.cost(payer, ends[payer]);
      if (cost <= excess) {
        excess -= cost;
        continue;
      }
      const end = Math.max(0, this.lastEndFor(payer, cost - excess - 1) + 1);
      excess -= cost - this.cost(payer, end);
      into.push(firstPayer + 2 * payer, end);
    }
  }

  private cost(payer: number, end: number): number {
    const lateness = end - this.due[payer];
    return lateness > 0 ? lateness * this.rate[payer] + this.fee[payer] : 0;
  }

  private lastEndFor(payer: number, budget: number): number {
    if (budget < 0) return -1;
    if (budget < this.fee[payer]) return this.due[payer];
    return this.rate[payer] > 0
      ? this.due[payer] + Math.floor((budget - this.fee[payer]) / this.rate[payer])
      : Infinity;
  }
}
