import { Heads } from './heads';
import { NodeOrder } from './node-order';
import { Objective } from './objective';
import { Sequencing, type Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** A forbidden change weighs as much as a deadline that is missed by this many jobs' lengths. */
const FORBIDDEN_CHANGE_LENGTHS = 3;
/** The work of making a move and taking it back, in nodes timed. */
const WORK_PER_TRIAL = 25;

/** The plan that a search holds: sequences, their earliest timing, and its energy, which the search lowers. */
export class TrialPlan {
  readonly sequencing: Sequencing;
  readonly order: NodeOrder;
  readonly objective: Objective;
  readonly heads: Heads;
  /** The energy of a unit of excess. */
  excessRate: number;
  /** The energy of a unit of work, which leads to the quicker machines where the cost does not tell. */
  workloadRate = 0;
  private readonly sums = new Float64Array(3);
  private keptSinceSorting = 0;

  constructor(readonly shop: ShopArrays) {
    this.sequencing = new Sequencing(shop);
    this.order = new NodeOrder(this.sequencing);
    this.objective = new Objective(shop);
    this.heads = new Heads(this.sequencing, this.order, this.objective);
    this.excessRate = (4 * this.objective.scale) / shop.meanDuration;
  }

  /** In nodes timed. */
  get work(): number {
    return this.heads.work;
  }

  get cost(): number {
    return this.heads.cost + this.sequencing.changeoverCost;
  }

  /** 0 if it breaks no rule. */
  get excess(): number {
    return this.heads.overrun + this.sequencing.forbiddenChanges * FORBIDDEN_CHANGE_LENGTHS * this.shop.meanDuration;
  }

  get energy(): number {
    return this.cost + this.heads.guide + this.excessRate * this.excess + this.workloadRate * this.heads.workload;
  }

  load(snapshot: Snapshot): void {
    this.sequencing.load(snapshot);
    this.order.load(snapshot.order);
    this.heads.timeAll();
    this.noteSums();
  }

  /** Into `snapshot`'s arrays, if it is given. */
  save(snapshot?: Snapshot): Snapshot {
    const { mode, lane, heldUntil } = this.sequencing;
    if (!snapshot)
      return { order: this.order.nodes.slice(), mode: mode.slice(), lane: lane.slice(), heldUntil: heldUntil.slice() };
    snapshot.order.set(this.order.nodes);
    snapshot.mode.set(mode);
    snapshot.lane.set(lane);
    snapshot.heldUntil.set(heldUntil);
    return snapshot;
  }

  /** Keeps the changes on trial if they raise the energy by no more than `limit`, and undoes them otherwise. */
  settle(limit: number): boolean {
    const { sequencing, order, heads, sums, shop } = this;
    heads.work += WORK_PER_TRIAL;
    if (sequencing.journalLength === 0) return false;
    const forbidden = (sequencing.forbiddenChanges - sums[1]) * FORBIDDEN_CHANGE_LENGTHS * shop.meanDuration;
    const rise = sequencing.changeoverCost - sums[0] + this.excessRate * forbidden + this.workloadRise();
    const isAcyclic = order.repair();
    heads.work += order.span >> 1;
    if (!isAcyclic || !heads.update(limit - rise, this.excessRate)) {
      sequencing.undo();
      order.undo();
      if (isAcyclic) heads.undo();
      return false;
    }
    sequencing.keep();
    this.noteSums();
    if (++this.keptSinceSorting > shop.nodes >> 3) {
      order.sortBy(heads.end);
      this.keptSinceSorting = 0;
    }
    return true;
  }

  private workloadRise(): number {
    if (this.workloadRate === 0) return 0;
    const { journal, journalLength, mode } = this.sequencing;
    let rise = 0;
    for (let entry = 0; entry < journalLength; entry += 4) {
      const job = journal[entry];
      if (job < this.shop.jobs) rise += this.shop.modeDuration[mode[job]] - this.shop.modeDuration[journal[entry + 3]];
    }
    return this.workloadRate * rise;
  }

  private noteSums(): void {
    this.sums[0] = this.sequencing.changeoverCost;
    this.sums[1] = this.sequencing.forbiddenChanges;
  }
}
