import { dueTimesOf } from '../timing/due-times';
import type { Objective } from './objective';
import type { ShopArrays } from './shop-arrays';

/** What the nodes' ends cost, summed as they change. */
export class EndCosts {
  cost = 0;
  guide = 0;
  /** By how long deadlines and pins are missed. */
  overrun = 0;
  /** By node, from its deadline or pin. */
  readonly lastEnd: Float64Array;
  /** The nodes that have a due date, a deadline or a pin. */
  readonly priced: Int32Array;
  /** By node: an end between these costs nothing. */
  readonly freeFrom: Float64Array;
  readonly freeUntil: Float64Array;
  private readonly kept = new Float64Array(3);

  constructor(
    shop: ShopArrays,
    private readonly objective: Objective,
  ) {
    const { goal, jobs, shop: floor } = shop.problem;
    const { earlyBefore, due } = dueTimesOf(shop.problem);
    const jobOf = (node: number): number => (node < shop.jobs ? node : floor.jointEnds[node - shop.jobs][0]);
    this.lastEnd = objective.due.map((_, node) => jobs[node]?.deadline ?? Infinity);
    this.freeFrom = objective.due.map((date, node) => (date < Infinity ? earlyBefore[jobOf(node)] : -Infinity));
    this.freeUntil = objective.due.map((date, node) => {
      if (floor.operations[node]?.pin !== undefined || (date < Infinity && goal === 'max-lateness')) return -Infinity;
      return Math.min(this.lastEnd[node], date < Infinity ? due[jobOf(node)] : Infinity);
    });
    this.priced = Int32Array.from(this.lastEnd.keys()).filter((node) => this.freeUntil[node] < Infinity);
  }

  total(overrunRate: number): number {
    return this.cost + this.guide + overrunRate * this.overrun;
  }

  priceAll(end: Float64Array): void {
    this.cost = this.guide = this.overrun = 0;
    for (const node of this.priced) this.add(node, end[node], 1);
    this.keep();
  }

  /** With a `sign` of -1, takes that end's cost off. */
  add(node: number, end: number, sign: number): void {
    if (end > this.lastEnd[node]) this.overrun += sign * (end - this.lastEnd[node]);
    const { objective } = this;
    if (objective.due[node] === Infinity) return;
    const worked = objective.workedAt(node, end);
    this.cost += sign * objective.cost(node, worked);
    this.guide += sign * objective.guide(node, worked);
  }

  /** -Infinity if no node has a due date. */
  greatestLateness(end: Float64Array): number {
    const { objective } = this;
    let worst = -Infinity;
    for (const node of this.priced) worst = Math.max(worst, objective.workedAt(node, end[node]) - objective.due[node]);
    return worst;
  }

  setLastEnd(node: number, lastEnd: number, end: number): void {
    this.overrun += Math.max(0, end - lastEnd) - Math.max(0, end - this.lastEnd[node]);
    this.lastEnd[node] = lastEnd;
  }

  keep(): void {
    this.kept[0] = this.cost;
    this.kept[1] = this.guide;
    this.kept[2] = this.overrun;
  }

  undo(): void {
    this.cost = this.kept[0];
    this.guide = this.kept[1];
    this.overrun = this.kept[2];
  }
}
