import type { Job } from '../../problem';
import { costOfEnd, type Path, type Paths } from './machine-paths';
import type { TimeNetwork } from './time-network';

/** Nodes are jobs with their ends, in the order of time, behind a source at 0. The arcs into a node are `from[first[node]]` on. */
interface Graph {
  readonly job: Int32Array;
  readonly end: Int32Array;
  readonly cost: Float64Array;
  readonly first: Int32Array;
  readonly from: Int32Array;
}

const NO_JOB = -1;
const ARCS_PER_STEP = 100_000;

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

  constructor(
    private readonly graph: Graph,
    private readonly leastLoad: number,
  ) {
    this.labels = new Labels(graph.job.length);
    this.labels.best[0] = 0;
  }

  get size(): number {
    return this.graph.from.length + 4 * this.graph.job.length;
  }

  cheapest(multipliers: Float64Array): Path | undefined {
    const { job, end, cost, first, from } = this.graph;
    const path = { jobs: [] as number[], ends: [] as number[], cost: 0 };
    let node = this.labelForward(multipliers);
    if (node < 0) return undefined;
    for (let behind = -2; node > 0;) {
      path.jobs.push(job[node]);
      path.ends.push(end[node]);
      path.cost += cost[node];
      let [before, least] = [0, Infinity];
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const value = job[from[arc]] === behind ? Infinity : this.labels.without(from[arc], job[node]);
        if (value < least) [before, least] = [from[arc], value];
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
    const { job, end, cost, first, from } = this.graph;
    const [forward, backward] = [this.labels, new Labels(job.length)];
    const most = Math.min(Number.MAX_VALUE, (forward.best[this.labelForward(multipliers)] ?? -Infinity) + room);
    const isKept = new Uint8Array(from.length);
    const number = new Int32Array(job.length);
    let [nodes, arcs] = [1, 0];
    for (let node = job.length - 1; node > 0; node--) {
      if (end[node] >= this.leastLoad) relax(backward, node, NO_JOB - 1, 0);
      if (backward.best[node] === Infinity || allows?.(job[node], end[node]) === false) continue;
      const own = cost[node] - multipliers[job[node]];
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const before = from[arc];
        const onward = own + backward.without(node, job[before]);
        if (forward.without(before, job[node]) + onward > most) continue;
        relax(backward, before, job[node], onward);
        isKept[arc] = number[node] = 1;
        arcs++;
      }
      nodes += number[node];
    }
    const part = emptyGraph(nodes, arcs);
    [nodes, arcs] = [1, 0];
    for (let node = 1; node < job.length; node++) {
      if (number[node] === 0) continue;
      for (let arc = first[node]; arc < first[node + 1]; arc++)
        if (isKept[arc] === 1 && (from[arc] === 0 || number[from[arc]] > 0)) part.from[arcs++] = number[from[arc]];
      part.job[nodes] = job[node];
      part.end[nodes] = end[node];
      part.cost[nodes] = cost[node];
      number[node] = nodes;
      part.first[++nodes] = arcs;
    }
    return new PairNetwork(part, this.leastLoad);
  }

  /** Returns the last node of the cheapest path, or -1. */
  private labelForward(multipliers: Float64Array): number {
    const { job, end, cost, first, from } = this.graph;
    const { best, second, bestJob } = this.labels;
    let last = this.leastLoad === 0 ? 0 : -1;
    let lowest = last === 0 ? 0 : Infinity;
    for (let node = 1; node < job.length; node++) {
      const own = job[node];
      let least = Infinity;
      let next = Infinity;
      let chosen = 0;
      // The nodes before one node all end at the same time, so they are different jobs.
      for (let arc = first[node], stop = first[node + 1]; arc < stop; arc++) {
        const before = from[arc];
        const value = bestJob[before] === own ? second[before] : best[before];
        if (value >= next) continue;
        if (value < least) {
          next = least;
          least = value;
          chosen = before;
        } else next = value;
      }
      const price = cost[node] - multipliers[own];
      best[node] = least + price;
      second[node] = next + price;
      bestJob[node] = job[chosen];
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

const emptyGraph = (nodes: number, arcs: number): Graph => ({
  job: new Int32Array(nodes).fill(NO_JOB),
  end: new Int32Array(nodes),
  cost: new Float64Array(nodes),
  first: new Int32Array(nodes + 1),
  from: new Int32Array(arcs),
});

/** Whether `first` may run just before `second`, which ends at `end`. Ties go by due date, which one best plan keeps. */
function mayLead(jobs: readonly Job[], first: number, second: number, end: number): boolean {
  const [a, b] = [jobs[first], jobs[second]];
  const loss = costOfEnd(a, end - b.duration) + costOfEnd(b, end) - costOfEnd(b, end - a.duration) - costOfEnd(a, end);
  return loss < 0 || (loss === 0 && (a.due < b.due || (a.due === b.due && first < second)));
}

/** From the ends in `jobsAt`. Nothing if it could have more than `mostArcs`. */
export function* buildPairNetwork(
  { problem: { jobs }, leastLoad }: TimeNetwork,
  jobsAt: readonly (readonly number[])[],
  mostArcs: number,
): Generator<void, PairNetwork | undefined, void> {
  const firstAt = [1];
  let pairs = 0;
  jobsAt.forEach((ending, end) => {
    firstAt.push(firstAt[end] + ending.length);
    for (const job of ending) pairs += 1 + jobsAt[end - jobs[job].duration].length;
  });
  if (pairs > mostArcs) return undefined;
  const graph = emptyGraph(firstAt[jobsAt.length], pairs);
  let [node, arcs, pauseAt] = [1, 0, ARCS_PER_STEP];
  for (const [end, ending] of jobsAt.entries()) {
    for (const job of ending) {
      const start = end - jobs[job].duration;
      if (start === 0) graph.from[arcs++] = 0;
      for (let before = firstAt[start]; before < firstAt[start + 1]; before++)
        if (mayLead(jobs, graph.job[before], job, end)) graph.from[arcs++] = before;
      [graph.job[node], graph.end[node], graph.cost[node]] = [job, end, costOfEnd(jobs[job], end)];
      graph.first[++node] = arcs;
    }
    if (arcs < pauseAt) continue;
    pauseAt = arcs + ARCS_PER_STEP;
    yield;
  }
  return new PairNetwork({ ...graph, from: graph.from.subarray(0, arcs) }, leastLoad);
}
