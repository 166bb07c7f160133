import type { Sequencing } from './sequencing';

/** The nodes in an order in which each comes behind all that it waits for, kept up as the sequences change. */
export class NodeOrder {
  readonly nodes: Int32Array;
  /** By node. Heads and `none` have the position behind the last. */
  readonly position: Int32Array;
  /** How many nodes the last repair went through. */
  span = 0;
  private low = 0;
  private readonly former: Int32Array;
  private readonly stack: Int32Array;
  /** 1 while a node is still to be placed, 2 while it waits on the stack. */
  private readonly state: Uint8Array;

  constructor(private readonly sequencing: Sequencing) {
    const { nodes, none } = sequencing.shop;
    [this.nodes, this.former, this.stack] = [0, 1, 2].map(() => new Int32Array(nodes));
    this.position = new Int32Array(none + 1).fill(nodes);
    this.state = new Uint8Array(none + 1);
  }

  load(order: Int32Array): void {
    this.nodes.set(order);
    order.forEach((node, position) => (this.position[node] = position));
    this.span = 0;
  }

  /** Sorts by times that never fall along an arc, which keeps repairs short. Quick when little has changed. */
  sortBy(times: Float64Array): void {
    const { nodes, position } = this;
    for (let from = 1; from < nodes.length; from++) {
      const node = nodes[from];
      let to = from;
      for (; to > 0 && times[nodes[to - 1]] > times[node]; to--) position[(nodes[to] = nodes[to - 1])] = to;
      position[(nodes[to] = node)] = to;
    }
    this.span = 0;
  }

  /** Follows the changes on trial. False if they make a job wait for itself; `undo` must follow then. */
  repair(): boolean {
    const { nodes, position, former, stack, state } = this;
    const { touched, touchedCount, previous, shop } = this.sequencing;
    let low = nodes.length;
    let high = -1;
    for (let index = 0; index < touchedCount; index++) {
      const from = position[shop.owner[previous[touched[index]]]];
      const to = position[shop.owner[touched[index]]];
      if (from < to || from === nodes.length) continue;
      if (to < low) low = to;
      if (from > high) high = from;
    }
    this.low = low;
    this.span = high < 0 ? 0 : high - low + 1;
    for (let at = low; at <= high; at++) state[(former[at] = nodes[at])] = 1;
    // Depth first: a node is placed as soon as all that it waits for are.
    for (let at = low, placed = low; at <= high; at++) {
      if (state[former[at]] === 0) continue;
      stack[0] = former[at];
      for (let depth = 0; depth >= 0;) {
        const node = stack[depth];
        const earlier = this.unplacedBefore(node);
        if (earlier < 0) {
          state[node] = 0;
          position[(nodes[placed] = node)] = placed++;
          depth--;
        } else if (state[earlier] === 2) {
          for (let rest = low; rest <= high; rest++) state[former[rest]] = 0;
          return false;
        } else {
          state[node] = 2;
          stack[++depth] = earlier;
        }
      }
    }
    return true;
  }

  undo(): void {
    const { nodes, position, former, low } = this;
    for (let at = low; at < low + this.span; at++) position[(nodes[at] = former[at])] = at;
    this.span = 0;
  }

  private unplacedBefore(node: number): number {
    const { state } = this;
    const { previous, shop } = this.sequencing;
    if (state[previous[node]] > 0) return previous[node];
    if (shop.hasMoreArcs[node] === 0) return state[shop.predecessor[node]] > 0 ? shop.predecessor[node] : -1;
    const { first, items } = shop.predecessors;
    for (let entry = first[node]; entry < first[node + 1]; entry++) if (state[items[entry]] > 0) return items[entry];
    for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
      if (state[shop.owner[previous[link]]] > 0) return shop.owner[previous[link]];
    }
    return -1;
  }
}
