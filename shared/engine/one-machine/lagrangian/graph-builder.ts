import type { ProofLimits } from './limits';
import type { Graph } from './network';

export type GraphLimits = Pick<ProofLimits, 'nodes' | 'arcs'>;

/** Writes a graph node by node: the arcs into a node first, then the node. */
export class GraphBuilder {
  nodes = 0;
  arcs = 0;
  // Allocated whole and zeroed, so the system commits only the pages that get written.
  readonly job: Uint16Array;
  readonly cost: Float64Array;
  private readonly firstArc: Int32Array;
  private readonly arcFrom: Int32Array;

  constructor(private readonly limits: GraphLimits) {
    this.job = new Uint16Array(limits.nodes);
    this.cost = new Float64Array(limits.nodes);
    this.firstArc = new Int32Array(limits.nodes + 1);
    this.arcFrom = new Int32Array(limits.arcs);
  }

  /** Once full, what was written is of no use. */
  get isFull(): boolean {
    return this.nodes > this.limits.nodes || this.arcs > this.limits.arcs;
  }

  get hasOpenArcs(): boolean {
    return this.arcs > this.firstArc[this.nodes];
  }

  addArc(from: number): void {
    this.arcFrom[this.arcs++] = from;
  }

  addNode(job: number, cost: number): number {
    this.job[this.nodes] = job;
    this.cost[this.nodes] = cost;
    this.firstArc[this.nodes + 1] = this.arcs;
    return this.nodes++;
  }

  finish(): Graph | undefined {
    const { nodes, job, cost, firstArc, arcFrom } = this;
    return this.isFull ? undefined : { nodes, job, cost, firstArc, arcFrom };
  }
}
