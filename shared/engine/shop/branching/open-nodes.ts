import { JobHeap } from '../../job-heap';

/**
 * The unexplored nodes of a hybrid best-first search (Allouche and others): a dive goes depth first from the node with
 * the least bound, and then hands back what it has left. With `mostKept` nodes waiting, dives run to their end.
 */
export class OpenNodes<Node extends { readonly bound: number }> {
  private readonly dive: Node[] = [];
  private readonly kept: (Node | undefined)[] = [];
  private readonly freeSlots: number[] = [];
  private readonly heap = new JobHeap((a, b) => this.boundAt(a) < this.boundAt(b));

  constructor(private readonly mostKept: number) {}

  /** Infinity if none is left. */
  get leastBound(): number {
    return this.dive.reduce((least, { bound }) => Math.min(least, bound), this.boundAt(this.heap.peek() ?? -1));
  }

  /** The last is taken first. */
  add(nodes: readonly Node[]): void {
    this.dive.push(...nodes);
  }

  take(): Node | undefined {
    if (this.dive.length > 0 || this.heap.size === 0) return this.dive.pop();
    const slot = this.heap.pop();
    const node = this.kept[slot];
    this.kept[slot] = undefined;
    this.freeSlots.push(slot);
    return node;
  }

  endDive(): void {
    if (this.heap.size >= this.mostKept) return;
    for (const node of this.dive.splice(0)) {
      const slot = this.freeSlots.pop() ?? this.kept.length;
      this.kept[slot] = node;
      this.heap.push(slot);
    }
  }

  private boundAt(slot: number): number {
    return this.kept[slot]?.bound ?? Infinity;
  }
}
