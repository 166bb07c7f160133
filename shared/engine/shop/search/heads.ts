import { firstStartEndingFrom } from '../timing/sequence-graph';
import type { NodeOrder } from './node-order';
import type { Objective } from './objective';
import type { Sequencing } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** Every node's earliest end in the present sequences, and what that costs. A change reaches only the nodes it moves. */
export class Heads {
  /** By node; 0 for a lane's head and `none`. */
  readonly end: Float64Array;
  readonly duration: Float64Array;
  /** From its release, pin or hold. */
  readonly notBefore: Float64Array;
  /** From its deadline or pin. */
  readonly lastEnd: Float64Array;
  /** The nodes that have a due date, a deadline or a pin. */
  readonly priced: Int32Array;
  cost = 0;
  guide = 0;
  /** By how long deadlines and pins are missed. */
  overrun = 0;
  /** The work that the chosen modes take. */
  workload = 0;
  /** Nodes timed so far. */
  work = 0;
  private readonly shop: ShopArrays;
  private readonly isPriced: Uint8Array;
  private readonly calendar: Int32Array;
  /** One bit for each position whose node must be timed again. */
  private readonly pending: Int32Array;
  private readonly changed: Int32Array;
  private readonly formerEnd: Float64Array;
  private changedCount = 0;
  private readonly formerSums = new Float64Array(3);
  private readonly refitted: number[] = [];
  private refittedCount = 0;
  private readonly isPlain: Uint8Array;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly order: NodeOrder,
    private readonly objective: Objective,
  ) {
    const { nodes, none, problem } = (this.shop = sequencing.shop);
    this.end = new Float64Array(none + 1);
    [this.duration, this.notBefore, this.formerEnd] = [0, 1, 2].map(() => new Float64Array(nodes));
    this.lastEnd = new Float64Array(nodes).fill(Infinity);
    this.calendar = new Int32Array(nodes).fill(-1);
    this.changed = new Int32Array(nodes);
    this.pending = new Int32Array((nodes >> 5) + 1);
    const isBound = (node: number): boolean =>
      node < problem.jobs.length &&
      (problem.jobs[node].deadline < Infinity || problem.shop.operations[node].pin !== undefined);
    this.isPriced = Uint8Array.from(objective.due, (due, node) => Number(due < Infinity || isBound(node)));
    this.priced = Int32Array.from(this.isPriced.keys()).filter((node) => this.isPriced[node]);
    this.isPlain = Uint8Array.from(problem.jobs, (_, job) => Number(problem.goal !== 'jit' && !isBound(job)));
  }

  timeAll(): void {
    for (let job = 0; job < this.shop.jobs; job++) {
      this.notBefore[job] = this.shop.problem.jobs[job].release;
      this.fit(job);
    }
    for (const node of this.order.nodes) this.end[node] = this.earliestEnd(node);
    this.work += 4 * this.shop.nodes;
    this.priceAll();
  }

  priceAll(): void {
    this.cost = this.guide = this.overrun = 0;
    for (const node of this.priced) this.price(node, this.end[node], 1);
    this.work += this.priced.length;
  }

  /** Follows the changes on trial. Gives up, with false, once cost, guide and weighted overrun must rise by over `limit`. */
  update(limit: number, overrunRate: number): boolean {
    const { end, pending, changed, formerEnd, isPriced, formerSums } = this;
    const { nodes, position } = this.order;
    const { next } = this.sequencing;
    const { owner, firstToolLink } = this.shop;
    const { first, items } = this.shop.successors;
    formerSums[0] = this.cost;
    formerSums[1] = this.guide;
    formerSums[2] = this.overrun;
    const most = limit + this.cost + this.guide + overrunRate * this.overrun;
    let word = pending.length;
    // No node behind `lastGain` can end sooner than it did.
    let lastGain = 0;
    this.refit();
    for (let index = 0; index < this.sequencing.touchedCount; index++) {
      const at = position[owner[this.sequencing.touched[index]]];
      pending[at >> 5] |= 1 << at;
      if (at >> 5 < word) word = at >> 5;
      if (at > lastGain) lastGain = at;
    }
    let count = 0;
    let timed = 0;
    let isWithinLimit = true;
    for (; word < pending.length; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        pending[word] = bits & (bits - 1);
        const at = (word << 5) + 31 - Math.clz32(bits & -bits);
        if (at === nodes.length) break;
        const node = nodes[at];
        const before = end[node];
        const after = this.earliestEnd(node);
        timed++;
        if (after === before) continue;
        changed[count] = node;
        formerEnd[count++] = before;
        end[node] = after;
        let to = position[next[node]];
        let farthest = to === nodes.length ? 0 : to;
        pending[to >> 5] |= 1 << to;
        for (let entry = first[node]; entry < first[node + 1]; entry++) {
          to = position[items[entry]];
          pending[to >> 5] |= 1 << to;
          if (to > farthest) farthest = to;
        }
        for (let link = firstToolLink[node]; link < firstToolLink[node + 1]; link++) {
          to = position[owner[next[link]]];
          pending[to >> 5] |= 1 << to;
          if (to > farthest && to < nodes.length) farthest = to;
        }
        if (after < before && farthest > lastGain) lastGain = farthest;
        if (isPriced[node] === 0) continue;
        this.price(node, before, -1);
        this.price(node, after, 1);
        if (at < lastGain || this.cost + this.guide + overrunRate * this.overrun <= most) continue;
        pending.fill(0, word);
        isWithinLimit = false;
      }
    }
    this.changedCount = count;
    this.work += timed;
    return isWithinLimit && this.cost + this.guide + overrunRate * this.overrun <= most;
  }

  /** After `update`, and after the sequences have been put back. */
  undo(): void {
    const { end, changed, formerEnd, formerSums } = this;
    for (let index = 0; index < this.changedCount; index++) end[changed[index]] = formerEnd[index];
    for (let index = 0; index < this.refittedCount; index++) this.fit(this.refitted[index]);
    this.cost = formerSums[0];
    this.guide = formerSums[1];
    this.overrun = formerSums[2];
  }

  /** When the jobs that it waits for let the node start. */
  readyAt(node: number): number {
    const { first, items } = this.shop.predecessors;
    let ready = this.notBefore[node];
    for (let entry = first[node]; entry < first[node + 1]; entry++) {
      const time = this.end[items[entry]] + this.shop.lag[node];
      if (time > ready) ready = time;
    }
    return ready;
  }

  /** When its machine is free and changed over. */
  machineReadyAt(node: number): number {
    const free = this.end[this.sequencing.previous[node]];
    const changeover = this.sequencing.changeover[node];
    if (this.calendar[node] < 0 || changeover === 0) return free + changeover;
    const calendar = this.shop.calendars[this.calendar[node]];
    return calendar.endAt(calendar.workedAt(free) + changeover);
  }

  /** A node's start; for one of no length, its end. */
  startOf(node: number): number {
    const duration = this.duration[node];
    if (this.calendar[node] < 0 || duration === 0) return this.end[node] - duration;
    const calendar = this.shop.calendars[this.calendar[node]];
    return calendar.endAt(calendar.workedAt(this.end[node]) - duration + 1) - 1;
  }

  private earliestEnd(node: number): number {
    const { shop } = this;
    let ready = this.readyAt(node);
    const free = this.machineReadyAt(node);
    if (free > ready) ready = free;
    for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
      const time = this.end[shop.owner[this.sequencing.previous[link]]];
      if (time > ready) ready = time;
    }
    const duration = this.duration[node];
    if (this.calendar[node] < 0) return ready + duration;
    if (duration === 0) return shop.clocks[this.sequencing.lane[node]].earliestStart(ready, 0);
    const calendar = shop.calendars[this.calendar[node]];
    return calendar.endAt(calendar.workedAt(ready) + duration);
  }

  private price(node: number, end: number, sign: number): void {
    if (end > this.lastEnd[node]) this.overrun += sign * (end - this.lastEnd[node]);
    const { objective } = this;
    if (objective.due[node] === Infinity) return;
    const worked = objective.workedAt(node, end);
    this.cost += sign * objective.cost(node, worked);
    this.guide += sign * objective.guide(node, worked);
  }

  /** Takes in the new modes and holds. */
  private refit(): void {
    const { journal, journalLength, mode } = this.sequencing;
    this.refittedCount = 0;
    for (let entry = 0; entry < journalLength; entry += 4) {
      const job = journal[entry];
      if (job >= this.shop.jobs || (this.isPlain[job] === 1 && mode[job] === journal[entry + 3])) continue;
      this.overrun -= Math.max(0, this.end[job] - this.lastEnd[job]);
      this.fit((this.refitted[this.refittedCount++] = job));
      this.overrun += Math.max(0, this.end[job] - this.lastEnd[job]);
    }
  }

  private fit(job: number): void {
    const { shop, sequencing } = this;
    const machine = sequencing.lane[job];
    const duration = shop.modeDuration[sequencing.mode[job]];
    this.workload += duration - this.duration[job];
    this.duration[job] = duration;
    this.calendar[job] = shop.calendarOf[machine];
    if (this.isPlain[job] === 1) return;
    const { release, deadline } = shop.problem.jobs[job];
    const { pin } = shop.problem.shop.operations[job];
    const clock = shop.clocks[machine];
    const start =
      pin === undefined ? firstStartEndingFrom(clock, sequencing.heldUntil[job], duration) : clock.nextOpening(pin);
    this.notBefore[job] = Math.max(release, start);
    this.lastEnd[job] = pin === undefined ? deadline : Math.min(deadline, clock.after(start, duration));
  }
}
