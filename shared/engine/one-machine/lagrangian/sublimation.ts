import type { Run, Steps } from '../../method';
import { tuneMultipliers } from './tune-multipliers';
import type { Precondition } from './subgradient';
import type { BoundTarget } from './bound-target';
import type { GraphLimits } from './graph-builder';
import { linkSlots } from './link-slots';
import { copyGraph, Network, type Graph } from './network';
import { SlotRelaxation } from './slot-relaxation';
import type { TimeGrid } from './time-grid';
import { trackJobs } from './track-jobs';

const LEAST_ROOM = 1_000_000;
/** Jobs tracked in one round, at most. The batch grows while the graph does not. */
const LARGEST_BATCH = 12;

/**
 * Successive sublimation dynamic programming (Tanaka, Fujikuma and Araki 2009; Tanaka and Fujikuma 2012): ever tighter
 * shortest-path relaxations, each pruned by the bounds of the last, until the shortest path is a plan.
 * A graph that would outgrow its limit is pruned against a nearer aim, which still proves a bound.
 */
export class Sublimation {
  /** The shortest path is a plan on the grid, so no tighter relaxation can raise the bound. */
  private isSolved = false;

  constructor(
    private readonly grid: TimeGrid,
    private readonly precondition: Precondition,
    private readonly run: Run,
    private readonly limits: GraphLimits,
  ) {}

  *prove(multipliers: Float64Array, aim: BoundTarget): Steps {
    const slots = new SlotRelaxation(this.grid, multipliers);
    const effort = { precondition: this.precondition, span: 20, share: 0.05 };
    // Slots let a path stay in one family by repeating its jobs, so with batches they are only a start for the network.
    const hasBatches = this.grid.families > 1 && this.grid.count >= 2 * this.grid.families;
    yield* tuneMultipliers(slots, aim, hasBatches ? { ...effort, span: 10, share: 0.3 } : effort);
    const graph = yield* this.link(slots, aim);
    if (!graph) return;
    const network = new Network(this.grid, graph, multipliers);
    yield* tuneMultipliers(network, aim, effort, (bound) => this.offerPath(network, bound, aim));
    if (!this.pruneAtBest(network, aim)) return;

    for (let room = Math.max(2 * network.size, Math.min(LEAST_ROOM, this.limits.arcs / 4)); ; room *= 4) {
      const attempt = aim.copy();
      yield* this.trackAll(new Network(this.grid, copyGraph(graph), multipliers.slice()), attempt, room);
      aim.report(attempt.proven);
      if (aim.isReached || this.isSolved || room > this.limits.arcs) return;
    }
  }

  private *link(slots: SlotRelaxation, aim: BoundTarget): Generator<void, Graph | undefined, void> {
    do {
      aim.report(slots.evaluate());
      if (aim.isReached) return undefined;
      slots.prune(aim.cutoff);
      const graph = yield* linkSlots(slots, aim.cutoff, this.limits);
      if (graph) return graph;
    } while (aim.bringNearer(0.5));
    return undefined;
  }

  /** Tracks more and more jobs, in graphs of about `room` nodes and arcs at most. */
  private *trackAll(first: Network, aim: BoundTarget, room: number): Steps {
    const untracked = new Set(this.grid.source.keys());
    let network = first;
    let batch = 3;
    while (this.pruneAtBest(network, aim)) {
      if (network.size > room && aim.bringNearer(0.8)) continue;
      const tracked = chooseJobs(network, untracked, batch);
      const graph = yield* trackJobs(network, tracked, aim.cutoff, this.limits);
      if (!graph) {
        if (batch > 1) batch = 1;
        else if (!aim.bringNearer(0.7)) return;
        continue;
      }
      tracked.forEach((job) => untracked.delete(job));
      const sizeBefore = network.size;
      network = new Network(this.grid, graph, network.point);
      const growth = network.size / sizeBefore;
      batch = Math.max(1, Math.min(LARGEST_BATCH, batch + (growth < 1.3 ? 1 : growth > 2 ? -1 : 0)));
    }
  }

  /** False once there is nothing left to prove. */
  private pruneAtBest(network: Network, aim: BoundTarget): boolean {
    const bound = network.evaluate();
    this.offerPath(network, bound, aim);
    aim.report(bound);
    if (aim.isReached || this.isSolved) return false;
    network.prune(aim.cutoff);
    return true;
  }

  private offerPath({ path, slope }: Network, bound: number, aim: BoundTarget): void {
    const { grid } = this;
    if (bound === Infinity || slope.some((missing) => missing !== 0)) return;
    // Past the cutoff, a cheaper path may have been pruned.
    const isShortest = bound <= aim.cutoff;
    if (grid.holdsEveryJob) this.run.offer(path);
    const position = new Int32Array(grid.count);
    path.forEach((job, index) => (position[job] = index));
    this.isSolved ||=
      isShortest &&
      path.every((first) =>
        path.every((second) => !grid.order[first * grid.count + second] || position[first] < position[second]),
      );
  }
}

/** Jobs that the shortest path skips come first, then those it repeats; among them, those with few nodes split the graph least. */
function chooseJobs({ grid, graph, slope }: Network, untracked: ReadonlySet<number>, count: number): number[] {
  const nodesOf = new Int32Array(grid.count + 1);
  graph.job.subarray(0, graph.nodes).forEach((job) => nodesOf[job]++);
  const urgency = (job: number): number => (slope[job] > 0 ? 0 : slope[job] < 0 ? 1 : 2);
  return [...untracked].sort((a, b) => urgency(a) - urgency(b) || nodesOf[a] - nodesOf[b]).slice(0, count);
}
