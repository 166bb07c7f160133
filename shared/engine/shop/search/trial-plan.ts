import { CriticalTree } from './critical-tree';
import { EndCosts } from './end-costs';
import { Heads } from './heads';
import { NodeOrder } from './node-order';
import { Objective } from './objective';
import { Propagation } from './propagation';
import { Sequencing, type Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** A forbidden change weighs as much as a deadline that is missed by this many jobs' lengths. */
const FORBIDDEN_CHANGE_LENGTHS = 3;
/** The work of making a move and taking it back, in nodes timed. */
const WORK_PER_TRIAL = 25;
/** The critical tree is measured anew once this share of the nodes have moved, and so much work per node has been done. */
const [MOVED_SHARE, WORK_BETWEEN_MEASURES] = [0.1, 12];

/** The plan that a search holds: sequences, their earliest timing, and its energy, which the search lowers. */
export class TrialPlan {
  readonly sequencing: Sequencing;
  readonly order: NodeOrder;
  readonly objective: Objective;
  readonly costs: EndCosts;
  readonly heads: Heads;
  /** The energy of a unit of excess. */
  excessRate: number;
  /** The energy of a unit of work, which leads to the quicker machines where the cost does not tell. */
  workloadRate = 0;
  /** The energy of a job that has been parted from the one before it in the present plan. */
  partingRate = 0;
  private readonly tree: CriticalTree;
  /** Nodes that have moved since the tree was measured. */
  private movedSinceMeasuring = 0;
  private measuredAt = 0;
  private readonly propagation: Propagation;
  private keptLinkEnergy = 0;
  private keptForbiddenChanges = 0;

  constructor(readonly shop: ShopArrays) {
    this.sequencing = new Sequencing(shop);
    this.order = new NodeOrder(this.sequencing);
    this.objective = new Objective(shop);
    this.costs = new EndCosts(shop, this.objective);
    this.heads = new Heads(this.sequencing, this.costs);
    this.tree = new CriticalTree(this.sequencing, this.heads, this.costs, this.objective);
    this.propagation = new Propagation(this.sequencing, this.order, this.heads, this.costs, this.tree);
    this.excessRate = (4 * this.objective.scale) / shop.meanDuration;
  }

  /** In nodes timed. */
  get work(): number {
    return this.propagation.work;
  }

  get cost(): number {
    return this.costs.cost + this.sequencing.changeoverCost;
  }

  /** 0 if it breaks no rule. */
  get excess(): number {
    return this.costs.overrun + this.sequencing.forbiddenChanges * FORBIDDEN_CHANGE_LENGTHS * this.shop.meanDuration;
  }

  /** From now on the plan pays `rate` times the objective's scale for each job that leaves its place in this one. */
  keepNear(snapshot: Snapshot, rate: number): void {
    this.sequencing.load(snapshot);
    this.sequencing.usualPrevious = this.sequencing.previous.slice();
    this.partingRate = rate * this.objective.scale;
  }

  private get linkEnergy(): number {
    return this.sequencing.changeoverCost + this.partingRate * this.sequencing.partings;
  }

  spend(work: number): void {
    this.propagation.work += work;
  }

  load(snapshot: Snapshot): void {
    this.sequencing.load(snapshot);
    this.order.load(snapshot.order);
    for (let job = 0; job < this.shop.jobs; job++) this.heads.fit(job);
    for (const node of this.order.nodes) this.heads.end[node] = this.heads.earliestEnd(node);
    this.spend(7 * this.shop.nodes);
    this.costs.priceAll(this.heads.end);
    this.keep();
    this.measure();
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

  /**
   * Keeps the changes on trial if they raise the energy by no more than `limit`, and undoes them otherwise,
   * or as soon as they look set to raise it by more than `likelyLimit`.
   */
  settle(limit: number, likelyLimit = Infinity): boolean {
    const { sequencing, order, propagation, shop } = this;
    propagation.work += WORK_PER_TRIAL;
    if (sequencing.journalLength === 0) return false;
    const forbidden = (sequencing.forbiddenChanges - this.keptForbiddenChanges) * FORBIDDEN_CHANGE_LENGTHS;
    const rise =
      this.linkEnergy - this.keptLinkEnergy + this.excessRate * forbidden * shop.meanDuration + this.workloadRise();
    const isAcyclic = order.repair();
    propagation.work += order.span >> 1;
    if (!isAcyclic || !propagation.follow(limit - rise, likelyLimit - rise, this.excessRate)) {
      sequencing.undo();
      order.undo();
      if (isAcyclic) propagation.undo();
      return false;
    }
    this.keep();
    this.movedSinceMeasuring += propagation.changedCount;
    if (
      this.movedSinceMeasuring > MOVED_SHARE * shop.nodes &&
      this.work - this.measuredAt > WORK_BETWEEN_MEASURES * shop.nodes
    )
      this.measure();
    return true;
  }

  private measure(): void {
    this.order.sortBy(this.heads.end);
    this.tree.measure(this.order.nodes, this.excessRate);
    this.spend(2 * this.shop.nodes);
    [this.movedSinceMeasuring, this.measuredAt] = [0, this.work];
  }

  private keep(): void {
    this.sequencing.keep();
    this.costs.keep();
    this.keptLinkEnergy = this.linkEnergy;
    this.keptForbiddenChanges = this.sequencing.forbiddenChanges;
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
}
