import type { CriticalTree } from './critical-tree';
import type { EndCosts } from './end-costs';
import type { Heads } from './heads';
import type { NodeOrder } from './node-order';
import type { Sequencing } from './sequencing';

/** Carries the changes on trial to the heads and their costs. It visits only the nodes behind one that has moved. */
export class Propagation {
  /** Nodes timed so far. */
  work = 0;
  changedCount = 0;
  /** One bit for each position whose node must be timed again. */
  private readonly pending: Int32Array;
  private readonly changed: Int32Array;
  private readonly formerEnd: Float64Array;
  /** By node: how far it has moved, in its machine's working time. */
  private readonly delay: Float64Array;
  private readonly refitted: number[] = [];
  private refittedCount = 0;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly order: NodeOrder,
    private readonly heads: Heads,
    private readonly costs: EndCosts,
    private readonly tree: CriticalTree,
  ) {
    const { nodes, none } = sequencing.shop;
    this.pending = new Int32Array((nodes >> 5) + 1);
    [this.changed, this.formerEnd] = [new Int32Array(nodes), new Float64Array(nodes)];
    this.delay = new Float64Array(none + 1);
  }

  /**
   * False if the costs rise by more than `limit`, or as soon as the critical tree says that they will rise by more than
   * `likelyLimit`. `undo` must follow then.
   */
  follow(limit: number, likelyLimit: number, overrunRate: number): boolean {
    const { sequencing, costs, pending, changed, delay } = this;
    const { position } = this.order;
    const before = costs.total(overrunRate);
    this.refit();
    let first = position.length;
    let last = 0;
    for (let index = 0; index < sequencing.touchedCount; index++) {
      const at = position[sequencing.shop.owner[sequencing.touched[index]]];
      pending[at >> 5] |= 1 << at;
      if (at < first) first = at;
      if (at > last) last = at;
    }
    const isThrough = this.retime(first, last, before + likelyLimit, overrunRate);
    for (let index = 0; index < this.changedCount; index++) delay[changed[index]] = 0;
    return isThrough && costs.total(overrunRate) <= before + limit;
  }

  /** After the sequences have been put back. */
  undo(): void {
    const { changed, formerEnd } = this;
    const { end } = this.heads;
    for (let index = 0; index < this.changedCount; index++) end[changed[index]] = formerEnd[index];
    for (let index = 0; index < this.refittedCount; index++) this.heads.fit(this.refitted[index]);
    this.costs.undo();
  }

  private refit(): void {
    const { journal, journalLength, mode, shop } = this.sequencing;
    this.refittedCount = 0;
    for (let entry = 0; entry < journalLength; entry += 4) {
      const job = journal[entry];
      if (job >= shop.jobs || (mode[job] === journal[entry + 3] && !this.sequencing.isHoldChanged(entry))) continue;
      this.heads.fit((this.refitted[this.refittedCount++] = job));
    }
  }

  // end = the work done from max(notBefore, end of each predecessor + lag, end of the machine's last + changeover).
  // Behind `lastTouched`, `expected` is what the delays so far will cost in the nodes that are still to be timed.
  private retime(first: number, lastTouched: number, most: number, overrunRate: number): boolean {
    const { pending, changed, formerEnd, delay, heads, costs } = this;
    const { end, duration, notBefore, opening, closing } = heads;
    const { freeFrom, freeUntil } = costs;
    const { parent, rate, rateBelow, slack, extraRate } = this.tree;
    const { nodes, position } = this.order;
    const { previous, next, changeover, shop } = this.sequencing;
    const { predecessor, successor, lag, hasMoreArcs } = shop;
    let room = most - costs.total(overrunRate);
    let expected = 0;
    let count = 0;
    let timed = 0;
    let isThrough = true;
    for (let word = first >> 5; word < pending.length && isThrough; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const at = (word << 5) + 31 - Math.clz32(bits & -bits);
        pending[word] = bits & (bits - 1);
        if (at === nodes.length) break;
        timed++;
        const node = nodes[at];
        const free = end[previous[node]];
        let after: number;
        if (hasMoreArcs[node] === 1 || (changeover[node] > 0 && free < opening[node])) after = heads.earliestEnd(node);
        else {
          const ready = Math.max(end[predecessor[node]] + lag[node], free + changeover[node], notBefore[node]);
          after = ready + duration[node];
          if (ready < opening[node] || after > closing[node])
            after = changeover[node] > 0 ? heads.earliestEnd(node) : heads.endFrom(node, ready);
        }
        const before = end[node];
        let moved = 0;
        if (after !== before) {
          changed[count] = node;
          formerEnd[count++] = before;
          end[node] = after;
          delay[node] = moved = heads.workBetween(node, before, after);
          const onMachine = position[next[node]];
          const onRoute = position[successor[node]];
          pending[onMachine >> 5] |= 1 << onMachine;
          pending[onRoute >> 5] |= 1 << onRoute;
          if (hasMoreArcs[node] === 1) this.markOtherFollowers(node);
          if (Math.max(before, after) > freeUntil[node] || Math.min(before, after) < freeFrom[node]) {
            costs.add(node, before, -1);
            costs.add(node, after, 1);
            room = most - costs.total(overrunRate);
          }
        }
        if (at < lastTouched) continue;
        if (at === lastTouched) expected = this.expectedOfPending(word);
        else expected += rateBelow[node] * moved - rate[node] * delay[parent[node]];
        const extra = moved > slack[node] && freeUntil[node] === Infinity ? extraRate[node] * (moved - slack[node]) : 0;
        if (expected + extra <= room) continue;
        pending.fill(0, word);
        isThrough = false;
      }
    }
    this.changedCount = count;
    this.work += timed;
    return isThrough;
  }

  private expectedOfPending(firstWord: number): number {
    const { pending, delay } = this;
    const { nodes } = this.order;
    const { parent, rate } = this.tree;
    let expected = 0;
    for (let word = firstWord; word < pending.length; word++) {
      for (let bits = pending[word]; bits !== 0; bits &= bits - 1) {
        const at = (word << 5) + 31 - Math.clz32(bits & -bits);
        if (at < nodes.length) expected += rate[nodes[at]] * delay[parent[nodes[at]]];
      }
    }
    return expected;
  }

  private markOtherFollowers(node: number): void {
    const { pending } = this;
    const { position } = this.order;
    const { next, shop } = this.sequencing;
    const { first, items } = shop.successors;
    for (let entry = first[node] + 1; entry < first[node + 1]; entry++) {
      const at = position[items[entry]];
      pending[at >> 5] |= 1 << at;
    }
    for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
      const at = position[shop.owner[next[link]]];
      pending[at >> 5] |= 1 << at;
    }
  }
}
