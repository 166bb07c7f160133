import type { Run, Steps } from '../../method';
import { stepsFor } from '../../steps';
import { tuneMultipliers, WORK_PER_STEP } from './tune-multipliers';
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
 * A graph that would outgrow its limit is pruned against a nearer target, which still proves a bound.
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

  *prove(multipliers: Float64Array, target: BoundTarget): Steps {
    const slots = new SlotRelaxation(this.grid, multipliers);
    yield* stepsFor(3 * slots.size, WORK_PER_STEP);
    const effort = { precondition: this.precondition, span: 20, share: 0.05 };
    // Slots let a path stay in one family by repeating its jobs, so with batches they are only a start for the network.
    const hasBatches = this.grid.families > 1 && this.grid.count >= 2 * this.grid.families;
    yield* tuneMultipliers(slots, target, hasBatches ? { ...effort, span: 10, share: 0.3 } : effort);
    const graph = yield* this.link(slots, target);
    if (!graph) return;
    const network = new Network(this.grid, graph, multipliers);
    yield* tuneMultipliers(network, target, effort, (bound) => this.offerPath(network, bound, target));
    if (!this.pruneAtBest(network, target)) return;

    for (let room = Math.max(2 * network.size, Math.min(LEAST_ROOM, this.limits.arcs / 4)); ; room *= 4) {
      const attempt = target.copy();
      yield* this.trackAll(new Network(this.grid, copyGraph(graph), multipliers.slice()), attempt, room);
      target.report(attempt.proven);
      if (target.isReached || this.isSolved || room > this.limits.arcs) return;
    }
  }

  private *link(slots: SlotRelaxation, target: BoundTarget): Generator<void, Graph | undefined, void> {
    do {
      target.report(slots.evaluate());
      if (target.isReached) return undefined;
      slots.prune(target.cutoff);
      const graph = yield* linkSlots(slots, target.cutoff, this.limits);
      if (graph) return graph;
    } while (target.bringNearer(0.5));
    return undefined;
  }

  /** Tracks more and more jobs, in graphs of about `room` nodes and arcs at most. */
  private *trackAll(first: Network, target: BoundTarget, room: number): Steps {
    const untracked = new Set(this.grid.source.keys());
    let network = first;
    let batch = 3;
    while (this.pruneAtBest(network, target)) {
      yield* stepsFor(4 * network.size, WORK_PER_STEP);
      if (network.size > room && target.bringNearer(0.8)) continue;
      const tracked = chooseJobs(network, untracked, batch);
      const graph = yield* trackJobs(network, tracked, target.cutoff, this.limits);
      if (!graph) {
        if (batch > 1) batch = 1;
        else if (!target.bringNearer(0.7)) return;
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
  private pruneAtBest(network: Network, target: BoundTarget): boolean {
    const bound = network.evaluate();
    this.offerPath(network, bound, target);
    target.report(bound);
    if (target.isReached || this.isSolved) return false;
    network.prune(target.cutoff);
    return true;
  }

  private offerPath({ path, slope }: Network, bound: number, target: BoundTarget): void {
    const { grid } = this;
    if (bound === Infinity || slope.some((missing) => missing !== 0)) return;
    // Past the cutoff, a cheaper path may have been pruned.
    const isShortest = bound <= target.cutoff;
    if (grid.holdsEveryJob) this.run.offer(path);
    const position = new Int32Array(grid.count);
    path.forEach((job, index) => (position[job] = index));
    this.isSolved ||=
      isShortest &&
      path.every((first) =>
        path.every((second) => !grid.precedes[first * grid.count + second] || position[first] < position[second]),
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
