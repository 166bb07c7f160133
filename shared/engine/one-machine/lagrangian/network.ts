import type { DualFunction } from './subgradient';
import { PathLabels } from './path-labels';
import type { TimeGrid } from './time-grid';

/** Nodes in order of time, each with its incoming arcs. Node 0 is the start, and the last node the finish. */
export interface Graph {
  nodes: number;
  /** The job that ends at a node, or `grid.count` for waiting, the start and the finish. */
  readonly job: Uint16Array;
  readonly cost: Float64Array;
  readonly firstArc: Int32Array;
  readonly arcFrom: Int32Array;
}

export function copyGraph({ nodes, job, cost, firstArc, arcFrom }: Graph): Graph {
  return {
    nodes,
    job: job.slice(0, nodes),
    cost: cost.slice(0, nodes),
    firstArc: firstArc.slice(0, nodes + 1),
    arcFrom: arcFrom.slice(0, firstArc[nodes]),
  };
}

/**
 * The later relaxations: a shortest path through an explicit graph, where no job runs twice within three in a row.
 * Whatever else is known about the best plan is built into the graph. O(arcs) a pass.
 */
export class Network implements DualFunction {
  readonly slope: Float64Array;
  work = 0;
  /** Paths from the start up to and with a node, labelled by the job before it. */
  readonly forward: PathLabels;
  /** Paths from after a node to the finish, labelled by the job after it. Filled by `prune`. */
  readonly backward: PathLabels;
  /** The jobs on the shortest path of the last evaluation. */
  path: number[] = [];
  multiplierSum = 0;

  /** `point` holds a multiplier per job, and a last 0 for waiting. */
  constructor(
    readonly grid: TimeGrid,
    readonly graph: Graph,
    readonly point: Float64Array,
  ) {
    this.slope = new Float64Array(grid.count);
    this.forward = new PathLabels(graph.nodes);
    this.backward = new PathLabels(graph.nodes);
  }

  get size(): number {
    return this.graph.firstArc[this.graph.nodes] + this.graph.nodes;
  }

  evaluate(): number {
    this.multiplierSum = this.grid.settle(this.point);
    this.sweepForward();
    this.work += this.size;
    const least = this.forward.values[2 * (this.graph.nodes - 1)];
    if (least < Infinity) this.tracePath(least);
    return least + this.multiplierSum;
  }

  /** After `evaluate`: drops each arc through which every path is dearer than `cutoff`, and nodes left without one. */
  prune(cutoff: number): void {
    this.work += 3 * this.size;
    this.sweepBackward(cutoff - this.multiplierSum);
    this.compact();
  }

  private sweepBackward(limit: number): void {
    const { forward, backward, point: multipliers } = this;
    const { nodes, job: jobOf, cost, firstArc, arcFrom } = this.graph;
    const waiting = this.grid.count;
    backward.clear(nodes);
    backward.add(nodes - 1, 0, -1);
    for (let node = nodes - 1; node > 0; node--) {
      if (backward.values[2 * node] === Infinity) continue;
      const job = jobOf[node];
      const own = cost[node] - multipliers[job];
      const label = job === waiting ? -1 : job;
      for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
        const from = arcFrom[arc];
        const value = own + backward.avoiding(node, jobOf[from]);
        if (value + forward.avoiding(from, job) <= limit) backward.add(from, value, label);
        else arcFrom[arc] = -1;
      }
    }
  }

  private compact(): void {
    const { graph, backward } = this;
    const { nodes, job, cost, firstArc, arcFrom } = graph;
    // The forward labels are spent, so their memory holds the new numbers.
    const renumbered = this.forward.job;
    for (let node = 0, keptNodes = 0, keptArcs = 0, arc = 0; node < nodes; node++) {
      const last = firstArc[node + 1];
      const first = keptArcs;
      if (backward.values[2 * node] < Infinity) {
        for (; arc < last; arc++) {
          const from = arcFrom[arc];
          if (from >= 0 && renumbered[from] >= 0) arcFrom[keptArcs++] = renumbered[from];
        }
      }
      arc = last;
      if (keptArcs === first && node > 0 && node < nodes - 1) {
        renumbered[node] = -1;
        continue;
      }
      renumbered[node] = keptNodes;
      job[keptNodes] = job[node];
      cost[keptNodes] = cost[node];
      backward.move(node, keptNodes);
      graph.nodes = ++keptNodes;
      firstArc[keptNodes] = keptArcs;
    }
  }

  // forward[node] = cost − multiplier + least forward[from] whose path did not come through the node's own job.
  private sweepForward(): void {
    const { nodes, job: jobOf, cost, firstArc, arcFrom } = this.graph;
    const { values, job: previous } = this.forward;
    const multipliers = this.point;
    const waiting = this.grid.count;
    values[0] = values[1] = 0;
    previous[0] = -1;
    for (let node = 1, arc = firstArc[1]; node < nodes; node++) {
      const job = jobOf[node];
      let best = Infinity;
      let second = Infinity;
      let bestJob = waiting;
      for (const last = firstArc[node + 1]; arc < last; arc++) {
        const from = arcFrom[arc];
        const value = values[2 * from + +(previous[from] === job)];
        if (value >= second) continue;
        const fromJob = jobOf[from];
        if (value < best) {
          if (fromJob !== bestJob) second = best;
          best = value;
          bestJob = fromJob;
        } else if (fromJob !== bestJob) second = value;
      }
      const own = cost[node] - multipliers[job];
      values[2 * node] = best + own;
      values[2 * node + 1] = second + own;
      previous[node] = bestJob === waiting ? -1 : bestJob;
    }
  }

  /** Walks the shortest path backwards, finding each step again by its value, and sets the slope to 1 − runs. */
  private tracePath(least: number): void {
    const { nodes, job: jobOf, cost, firstArc, arcFrom } = this.graph;
    const waiting = this.grid.count;
    this.slope.fill(1);
    this.path = [];
    for (let node = nodes - 1, value = least, next = -1; node > 0;) {
      const job = jobOf[node];
      if (job !== waiting) {
        this.slope[job]--;
        this.path.push(job);
      }
      value -= cost[node] - this.point[job];
      let arc = firstArc[node];
      while (jobOf[arcFrom[arc]] === next || this.forward.avoiding(arcFrom[arc], job) !== value) arc++;
      node = arcFrom[arc];
      next = job === waiting ? -1 : job;
    }
    this.path.reverse();
  }
}
