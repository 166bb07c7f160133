import type { Path, Paths } from './machine-paths';
import { leadersOf, NO_JOB, NO_NODE, subgraph, type PairGraph } from './pair-graph';

/** Stands for a neighbour that cannot be the same job as the neighbour on the other side. */
const OTHER_JOB = -2;

/** The two cheapest ways to each node whose neighbours on the way are different jobs. */
class Labels {
  readonly best: Float64Array;
  readonly second: Float64Array;
  readonly bestJob: Int32Array;

  constructor(nodes: number) {
    [this.best, this.second] = [new Float64Array(nodes).fill(Infinity), new Float64Array(nodes).fill(Infinity)];
    this.bestJob = new Int32Array(nodes).fill(NO_JOB);
  }

  without(node: number, job: number): number {
    return this.bestJob[node] === job ? this.second[node] : this.best[node];
  }
}

/**
 * The arc-time-indexed network (Pessoa and others): paths in which no two neighbours would be cheaper the other way
 * round, and no job returns after only one other.
 */
export class PairNetwork implements Paths {
  private readonly labels: Labels;
  /** By node: the two cheapest of it and those before it with the same end. */
  private readonly leaders: Labels;

  constructor(
    private readonly graph: PairGraph,
    private readonly leastLoad: number,
  ) {
    [this.labels, this.leaders] = [new Labels(graph.job.length), new Labels(graph.job.length)];
    this.labels.best[0] = this.leaders.best[0] = 0;
  }

  get size(): number {
    return this.graph.from.length + 4 * this.graph.job.length;
  }

  cheapest(multipliers: Float64Array): Path | undefined {
    const { job, end, cost } = this.graph;
    const path = { jobs: [] as number[], ends: [] as number[], cost: 0 };
    let node = this.labelForward(multipliers);
    if (node < 0) return undefined;
    for (let behind = OTHER_JOB; node > 0;) {
      path.jobs.push(job[node]);
      path.ends.push(end[node]);
      path.cost += cost[node];
      let [before, least] = [0, Infinity];
      for (const leader of leadersOf(this.graph, node)) {
        const value = job[leader] === behind ? Infinity : this.labels.without(leader, job[node]);
        if (value < least) [before, least] = [leader, value];
      }
      [behind, node] = [job[node], before];
    }
    return path;
  }

  /** By job: its first and last end here. The first is Infinity if it has none. */
  windows(jobs: number): { earliest: number[]; latest: number[] } {
    const { job, end } = this.graph;
    const [earliest, latest] = [new Array<number>(jobs).fill(Infinity), new Array<number>(jobs).fill(0)];
    for (let node = job.length - 1; node > 0; node--) {
      earliest[job[node]] = end[node];
      latest[job[node]] ||= end[node];
    }
    return { earliest, latest };
  }

  /** The part on paths within `room` of the cheapest, without the ends that `allows` turns down. */
  within(multipliers: Float64Array, room: number, allows?: (job: number, end: number) => boolean): PairNetwork {
    const { job, end, cost, first, from, lastLeader } = this.graph;
    const [forward, backward] = [this.labels, new Labels(job.length)];
    const most = Math.min(Number.MAX_VALUE, (forward.best[this.labelForward(multipliers)] ?? -Infinity) + room);
    const kept = { nodes: new Uint8Array(job.length), arcs: new Uint8Array(from.length) };
    // By node: the cheapest way on through a job that is on time.
    const onTime = new Float64Array(job.length).fill(Infinity);
    for (let node = job.length - 1; node > 0; node--) {
      if (end[node - 1] === end[node]) onTime[node - 1] = Math.min(onTime[node - 1], onTime[node]);
      relax(backward, node, OTHER_JOB, Math.min(onTime[node], end[node] >= this.leastLoad ? 0 : Infinity));
      if (forward.best[node] + backward.best[node] > most || allows?.(job[node], end[node]) === false) continue;
      const own = cost[node] - multipliers[job[node]];
      const leader = lastLeader[node];
      if (leader !== NO_NODE) {
        onTime[leader] = Math.min(onTime[leader], own + backward.best[node]);
        kept.nodes[node] = 1;
      }
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const before = from[arc];
        const onward = own + backward.without(node, job[before]);
        if (forward.without(before, job[node]) + onward > most) continue;
        relax(backward, before, job[node], onward);
        kept.arcs[arc] = kept.nodes[node] = 1;
      }
    }
    return new PairNetwork(subgraph(this.graph, kept), this.leastLoad);
  }

  /** Returns the last node of the cheapest path, or -1. */
  private labelForward(multipliers: Float64Array): number {
    const { job, end, cost, first, from, lastLeader } = this.graph;
    const { best, second, bestJob } = this.labels;
    const { best: leadersBest, second: leadersSecond, bestJob: leadersJob } = this.leaders;
    let last = this.leastLoad === 0 ? 0 : -1;
    let lowest = last === 0 ? 0 : Infinity;
    for (let node = 1; node < job.length; node++) {
      const own = job[node];
      const leader = lastLeader[node];
      // No job that is on time can come back after one other, so its leaders' best labels all hold for it.
      let least = leader === NO_NODE ? Infinity : leadersBest[leader];
      let next = leader === NO_NODE ? Infinity : leadersSecond[leader];
      let chosen = leader === NO_NODE ? NO_JOB : leadersJob[leader];
      // The nodes before one node all end at the same time, so they are different jobs.
      for (let arc = first[node], stop = first[node + 1]; arc < stop; arc++) {
        const before = from[arc];
        const value = bestJob[before] === own ? second[before] : best[before];
        if (value >= next) continue;
        if (value < least) {
          next = least;
          least = value;
          chosen = job[before];
        } else next = value;
      }
      const price = cost[node] - multipliers[own];
      best[node] = least + price;
      second[node] = next + price;
      bestJob[node] = chosen;
      const sharesEnd = end[node - 1] === end[node];
      leadersBest[node] = sharesEnd ? leadersBest[node - 1] : Infinity;
      leadersSecond[node] = sharesEnd ? leadersSecond[node - 1] : Infinity;
      leadersJob[node] = leadersJob[node - 1];
      relax(this.leaders, node, own, least + price);
      if (least + price >= lowest || end[node] < this.leastLoad) continue;
      lowest = least + price;
      last = node;
    }
    return last;
  }
}

function relax({ best, second, bestJob }: Labels, node: number, job: number, value: number): void {
  if (value < best[node]) {
    second[node] = best[node];
    best[node] = value;
    bestJob[node] = job;
  } else if (value < second[node]) second[node] = value;
}
