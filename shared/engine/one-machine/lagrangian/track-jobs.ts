import { GraphBuilder, type GraphLimits } from './graph-builder';
import type { Graph, Network } from './network';
import { PathLabels } from './path-labels';

/**
 * One sublimation: from a freshly pruned network, a graph on whose paths each of a few `tracked` jobs runs exactly
 * once, and on the right side of every job that must precede or follow it. Each node is split by the set of tracked
 * jobs that have run. Arcs that cannot beat `cutoff` are never made. Undefined past the limits.
 */
export function* trackJobs(
  network: Network,
  tracked: readonly number[],
  cutoff: number,
  limits: GraphLimits,
): Generator<void, Graph | undefined, void> {
  const splitter = new NodeSplitter(network, tracked, cutoff - network.multiplierSum, limits);
  for (let node = 1; node < network.graph.nodes;) {
    node = splitter.splitFrom(node);
    if (splitter.builder.isFull) return undefined;
    yield;
  }
  return splitter.builder.finish();
}

const ARCS_PER_STEP = 50_000;
/** A graph that grows more than this is better made in smaller batches. */
const MOST_GROWTH = 4;

class NodeSplitter {
  readonly builder: GraphBuilder;
  private readonly forward: PathLabels;
  /** Per job: its own bit, and the bits of the tracked jobs that must run before it and after it. */
  private readonly bit: Int32Array;
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  /** Per old node: the tracked jobs that have run by then on every path that can finish, and those that have not. */
  private readonly mustHaveRun: Uint16Array;
  private readonly mustBeLeft: Uint16Array;
  private readonly firstCopy: Int32Array;
  /** Per new node: the tracked jobs that have run. */
  private readonly done: Uint16Array;
  /** The arcs into the node being split, chained by their set. */
  private readonly lastPending: Int32Array;
  private readonly pendingSets: Int32Array;
  private pendingFrom = new Int32Array(1024);
  private pendingNext = new Int32Array(1024);

  constructor(
    private readonly network: Network,
    tracked: readonly number[],
    private readonly limit: number,
    limits: GraphLimits,
  ) {
    const { grid, graph } = network;
    const sets = 1 << tracked.length;
    const growth = Math.min(sets, MOST_GROWTH);
    const nodes = Math.min(limits.nodes, graph.nodes * growth);
    this.builder = new GraphBuilder({ nodes, arcs: Math.min(limits.arcs, graph.firstArc[graph.nodes] * growth) });
    this.forward = new PathLabels(nodes + 1);
    this.done = new Uint16Array(nodes);
    this.firstCopy = new Int32Array(graph.nodes + 1);
    this.lastPending = new Int32Array(sets).fill(-1);
    this.pendingSets = new Int32Array(sets);
    [this.bit, this.before, this.after] = [0, 0, 0].map(() => new Int32Array(grid.count + 1));
    tracked.forEach((job, index) => {
      this.bit[job] = 1 << index;
      for (let other = 0; other < grid.count; other++) {
        this.before[other] |= grid.precedes[job * grid.count + other] << index;
        this.after[other] |= grid.precedes[other * grid.count + job] << index;
      }
    });
    this.mustHaveRun = new Uint16Array(graph.nodes).fill(sets - 1);
    this.mustBeLeft = new Uint16Array(graph.nodes).fill(sets - 1);
    this.lookAhead();
    this.builder.addNode(grid.count, 0);
    this.forward.job[0] = -1;
    this.firstCopy[1] = 1;
  }

  private lookAhead(): void {
    const { nodes, job: jobOf, firstArc, arcFrom } = this.network.graph;
    const { mustHaveRun, mustBeLeft, bit, before, after } = this;
    mustBeLeft[nodes - 1] = 0;
    for (let node = nodes - 1; node > 0; node--) {
      const job = jobOf[node];
      const run = (mustHaveRun[node] |= before[job]) & ~bit[job];
      const left = (mustBeLeft[node] |= after[job]) | bit[job];
      for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
        mustHaveRun[arcFrom[arc]] &= run;
        mustBeLeft[arcFrom[arc]] &= left;
      }
    }
  }

  /** Splits a few milliseconds' worth of nodes, and returns the next. */
  splitFrom(firstNode: number): number {
    const { nodes, firstArc } = this.network.graph;
    let node = firstNode;
    for (; node < nodes && firstArc[node] - firstArc[firstNode] < ARCS_PER_STEP && !this.builder.isFull; node++) {
      this.emitCopies(node, this.gatherArcs(node));
      this.firstCopy[node + 1] = this.builder.nodes;
    }
    return node;
  }

  /** Chains the arcs that survive by the set that they lead to, and returns the number of sets. */
  private gatherArcs(node: number): number {
    const { graph, backward, point: multipliers } = this.network;
    const { job: jobOf, firstArc, arcFrom } = graph;
    const { forward, firstCopy, done, lastPending } = this;
    const job = jobOf[node];
    const own = this.bit[job];
    const needed = this.mustHaveRun[node];
    const barred = this.mustBeLeft[node];
    const slack = this.limit - graph.cost[node] + multipliers[job];
    let sets = 0;
    let pending = 0;
    for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
      const from = arcFrom[arc];
      const room = slack - backward.avoiding(node, jobOf[from]);
      for (let copy = firstCopy[from], lastCopy = firstCopy[from + 1]; copy < lastCopy; copy++) {
        const set = done[copy] | own;
        if (done[copy] & own || set & barred || needed & ~set || forward.avoiding(copy, job) > room) continue;
        if (pending === this.pendingFrom.length) this.growPending();
        if (lastPending[set] < 0) this.pendingSets[sets++] = set;
        this.pendingFrom[pending] = copy;
        this.pendingNext[pending] = lastPending[set];
        lastPending[set] = pending++;
      }
    }
    return sets;
  }

  private emitCopies(node: number, sets: number): void {
    const { graph, grid, point: multipliers } = this.network;
    const { builder, forward, lastPending } = this;
    const job = graph.job[node];
    const own = graph.cost[node] - multipliers[job];
    for (let index = 0; index < sets; index++) {
      const set = this.pendingSets[index];
      forward.reset(builder.nodes);
      for (let pending = lastPending[set]; pending >= 0; pending = this.pendingNext[pending]) {
        const from = this.pendingFrom[pending];
        const fromJob = builder.job[from];
        builder.addArc(from);
        forward.add(builder.nodes, forward.avoiding(from, job) + own, fromJob === grid.count ? -1 : fromJob);
      }
      lastPending[set] = -1;
      this.done[builder.addNode(job, graph.cost[node])] = set;
    }
    if (sets === 0 && node === graph.nodes - 1) builder.addNode(job, 0);
  }

  private growPending(): void {
    [this.pendingFrom, this.pendingNext] = [this.pendingFrom, this.pendingNext].map((old) => {
      const grown = new Int32Array(2 * old.length);
      grown.set(old);
      return grown;
    });
  }
}
