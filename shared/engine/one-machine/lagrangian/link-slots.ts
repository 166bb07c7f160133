import { GraphBuilder, type GraphLimits } from './graph-builder';
import type { Graph } from './network';
import { PathLabels } from './path-labels';
import type { SlotRelaxation } from './slot-relaxation';

/**
 * Joins the slots of a freshly pruned relaxation with arcs, leaving out each pair that a swap or a shift would improve
 * and each that cannot beat `cutoff`. Changes of family and waiting pass through hub nodes, so that only jobs of one
 * family are joined in pairs. Undefined past the limits.
 */
export function* linkSlots(
  slots: SlotRelaxation,
  cutoff: number,
  limits: GraphLimits,
): Generator<void, Graph | undefined, void> {
  const linker = new SlotLinker(slots, cutoff - slots.multiplierSum, limits);
  for (let end = 1; end <= slots.grid.horizon;) {
    end = linker.linkFrom(end);
    if (linker.builder.isFull) return undefined;
    yield;
  }
  return linker.finish();
}

const PAIRS_PER_STEP = 100_000;

class SlotLinker {
  readonly builder: GraphBuilder;
  private readonly forward: PathLabels;
  /** The job nodes of a place (an end and a family) are those from `firstNode` up to `lastNode`. */
  private readonly firstNode: Int32Array;
  private readonly lastNode: Int32Array;
  /** Per place, or 0: a node for "a job of this family ends now". */
  private readonly ended: Int32Array;
  /** Per place, or 0: a node for "changed over to this family just now". */
  private readonly changedOver: Int32Array;
  /** Per place, or 0: a node for "ready for this family, and waiting". */
  private readonly waiting: Int32Array;
  /** What each job costs if it ends at the tick being linked. */
  private readonly costNow: Float64Array;
  /** Per family: the node before a first job. */
  private readonly first: Int32Array;
  private readonly hubs: Int32Array;
  private pairs = 0;

  constructor(
    private readonly slots: SlotRelaxation,
    private readonly limit: number,
    limits: GraphLimits,
  ) {
    const { horizon, families, count, changeoverCost } = slots.grid;
    const places = (horizon + 1) * families;
    const isPriced = changeoverCost.some((cost) => cost !== 0);
    const nodes = Math.min(limits.nodes, slots.size + (isPriced ? 3 + families : 3) * places + families + 2);
    this.builder = new GraphBuilder({ nodes, arcs: Math.min(limits.arcs, nodes * (count + families + 2)) });
    this.forward = new PathLabels(nodes + 1);
    this.firstNode = new Int32Array(places);
    this.lastNode = new Int32Array(places);
    this.ended = new Int32Array(places);
    this.changedOver = new Int32Array(places);
    this.waiting = new Int32Array(places);
    this.costNow = new Float64Array(count);
    this.forward.job[0] = -1;
    this.builder.addNode(count, 0);
    this.forward.reset(1);
    this.hubs = new Int32Array(families);
    this.first = this.hubs.map((_, family) => this.withCost(0, changeoverCost[families * families + family]));
  }

  /** Links a few milliseconds' worth of ticks, and returns the next. */
  linkFrom(firstTick: number): number {
    const { grid, firstSlot } = this.slots;
    const { builder } = this;
    const { families } = grid;
    let tick = firstTick;
    for (this.pairs = 0; tick <= grid.horizon && this.pairs < PAIRS_PER_STEP && !builder.isFull; tick++) {
      if (firstSlot[tick * families] < firstSlot[(tick + 1) * families]) this.priceJobsAt(tick);
      for (let place = tick * families; place < (tick + 1) * families; place++) {
        this.firstNode[place] = builder.nodes;
        for (let slot = firstSlot[place]; slot < firstSlot[place + 1]; slot++) this.linkSlot(slot, tick, place);
        this.lastNode[place] = builder.nodes;
        if (families > 1) this.linkEnded(place);
      }
      for (let family = 0; family < families; family++) {
        if (families > 1) this.linkChangedOver(tick, family);
        if (grid.mayWait) this.linkWaiting(tick, family);
      }
      this.pairs += families * families;
    }
    return tick;
  }

  finish(): Graph | undefined {
    const { grid } = this.slots;
    const { builder } = this;
    for (let place = grid.leastFinish * grid.families; place < this.firstNode.length; place++) {
      const end = Math.floor(place / grid.families);
      for (let node = this.firstNode[place]; node < this.lastNode[place]; node++) {
        if (!grid.mayWait || grid.mayWaitAfter(builder.job[node], end)) builder.addArc(node);
      }
    }
    builder.addNode(grid.count, 0);
    return builder.finish();
  }

  private priceJobsAt(end: number): void {
    const { grid } = this.slots;
    for (let job = 0; job < grid.count; job++) this.costNow[job] = grid.cost(job, end);
    this.pairs += grid.count;
  }

  private linkSlot(slot: number, end: number, place: number): void {
    const { grid, slotJob, slotCost, remaining, point: multipliers } = this.slots;
    const { families, changeover } = grid;
    const job = slotJob[slot];
    const family = grid.family[job];
    const start = end - grid.duration[job];
    const startPlace = start * families + family;
    const cost = slotCost[slot];
    const own = cost - multipliers[job];
    const room = this.limit - own - remaining.avoiding(place, job);
    const mayWait = grid.mayWait && grid.mayWaitBefore(job, end);

    const initial = changeover[families * families + family];
    const before = this.forward.values[2 * this.first[family]];
    if (before <= room && (start === initial || (mayWait && start > initial))) {
      this.join(this.first[family], before + own, -1);
    }
    this.joinHub(this.changedOver[startPlace], room, own, job);
    if (mayWait) this.joinHub(this.waiting[startPlace], room, own, job);
    const fromPlace = startPlace - grid.changeoverWithin(family) * families;
    if (fromPlace >= 0) this.linkNeighbours(fromPlace, job, end, cost, room);
    this.closeNode(job, cost);
  }

  /** Arcs to `job` from the jobs of its family that end at `fromPlace`, unless the two would do better swapped. */
  private linkNeighbours(fromPlace: number, job: number, end: number, cost: number, room: number): void {
    const { grid, point: multipliers } = this.slots;
    const { duration, swapMargin } = grid;
    const { job: jobOf, cost: costOf } = this.builder;
    const { values, job: previous } = this.forward;
    const { costNow } = this;
    const row = job * grid.count;
    const pairEnd = end - grid.changeoverWithin(grid.family[job]);
    const last = this.lastNode[fromPlace];
    this.pairs += last - this.firstNode[fromPlace] + 1;
    for (let from = this.firstNode[fromPlace]; from < last; from++) {
      const fromJob = jobOf[from];
      const before = values[2 * from + +(previous[from] === job)];
      const added = grid.cost(job, pairEnd - duration[fromJob]) + costNow[fromJob] - costOf[from] - cost;
      // One branch, not two: each test alone is hard to predict.
      if (+(before <= room) & +(added >= swapMargin[row + fromJob]))
        this.join(from, before + cost - multipliers[job], fromJob);
    }
  }

  private linkEnded(place: number): void {
    const { firstNode, lastNode, forward } = this;
    if (lastNode[place] === firstNode[place] + 1) {
      this.ended[place] = firstNode[place];
      return;
    }
    for (let from = firstNode[place]; from < lastNode[place]; from++) this.join(from, forward.values[2 * from], -1);
    this.ended[place] = this.closeNode(this.slots.grid.count, 0);
  }

  private linkChangedOver(start: number, family: number): void {
    const { grid, starting } = this.slots;
    const { families, changeover, changeoverCost } = grid;
    const place = start * families + family;
    const room = this.limit - starting.values[2 * place];
    for (let from = 0; from < families; from++) {
      const end = start - changeover[from * families + family];
      const hub = from !== family && end > 0 ? this.ended[end * families + from] : 0;
      const cost = changeoverCost[from * families + family];
      this.hubs[from] = hub > 0 && this.forward.values[2 * hub] + cost <= room ? this.withCost(hub, cost) : 0;
    }
    for (let from = 0; from < families; from++) this.joinHub(this.hubs[from], room, 0, grid.count);
    this.changedOver[place] = this.closeNode(grid.count, 0);
  }

  private linkWaiting(start: number, family: number): void {
    const { grid, starting } = this.slots;
    const { builder, forward } = this;
    const place = start * grid.families + family;
    const room = this.limit - starting.values[2 * place];
    const end = start - 1 - grid.changeoverWithin(family);
    const fromPlace = Math.max(0, end) * grid.families + family;
    for (let from = this.firstNode[fromPlace]; from < this.lastNode[fromPlace]; from++) {
      const before = forward.values[2 * from];
      if (before <= room && grid.mayWaitAfter(builder.job[from], end)) this.join(from, before, builder.job[from]);
    }
    this.joinHub(this.changedOver[place - grid.families], room, 0, grid.count);
    this.joinHub(this.waiting[place - grid.families], room, 0, grid.count);
    this.waiting[place] = this.closeNode(grid.count, 0);
  }

  /** Only nodes have costs, so a priced changeover is a node of its own. */
  private withCost(from: number, cost: number): number {
    if (cost === 0) return from;
    this.join(from, this.forward.values[2 * from] + cost, -1);
    return this.closeNode(this.slots.grid.count, cost);
  }

  private joinHub(hub: number, room: number, own: number, job: number): void {
    const before = this.forward.avoiding(hub, job);
    if (hub > 0 && before <= room) this.join(hub, before + own, -1);
  }

  private join(from: number, value: number, fromJob: number): void {
    this.builder.addArc(from);
    this.forward.add(this.builder.nodes, value, fromJob);
  }

  /** The new node, or 0 if no arc leads to it. */
  private closeNode(job: number, cost: number): number {
    if (!this.builder.hasOpenArcs) return 0;
    this.forward.reset(this.builder.nodes + 1);
    return this.builder.addNode(job, cost);
  }
}
