import type { Job } from '../../problem';
import { costOfEnd } from './machine-paths';

/**
 * Nodes are jobs with their ends, by time and then by due date, behind a source at 0. The arcs into a late node are
 * `from[first[node]]` on. One that is on time follows just the jobs that are due sooner, so it needs no arcs.
 */
export interface PairGraph {
  readonly job: Int32Array;
  readonly end: Int32Array;
  readonly cost: Float64Array;
  readonly first: Int32Array;
  readonly from: Int32Array;
  /** A node that is on time may follow this one, and those before it with the same end. */
  readonly lastLeader: Int32Array;
}

export const [NO_JOB, NO_NODE] = [-1, -1];
const ARCS_PER_STEP = 100_000;

const emptyGraph = (nodes: number, arcs: number): PairGraph => ({
  job: new Int32Array(nodes).fill(NO_JOB),
  end: new Int32Array(nodes),
  cost: new Float64Array(nodes),
  first: new Int32Array(nodes + 1),
  from: new Int32Array(arcs),
  lastLeader: new Int32Array(nodes).fill(NO_NODE),
});

/** The nodes that may come just before this one. */
export function leadersOf({ end, first, from, lastLeader }: PairGraph, node: number): number[] {
  const leaders = [...from.subarray(first[node], first[node + 1])];
  const last = lastLeader[node];
  for (let leader = last; leader >= 0 && end[leader] === end[last]; leader--) leaders.push(leader);
  return leaders;
}

export function subgraph(graph: PairGraph, kept: { readonly nodes: Uint8Array; readonly arcs: Uint8Array }): PairGraph {
  const { job, end, cost, first, from, lastLeader } = graph;
  const part = emptyGraph(1 + countOnes(kept.nodes), countOnes(kept.arcs));
  // By node: the new number of the last one up to it that is kept and has the same end.
  const number = new Int32Array(job.length);
  let [nodes, arcs] = [1, 0];
  for (let node = 1; node < job.length; node++) {
    number[node] = end[node - 1] === end[node] ? number[node - 1] : NO_NODE;
    if (kept.nodes[node] === 0) continue;
    for (let arc = first[node]; arc < first[node + 1]; arc++)
      if (kept.arcs[arc] === 1 && (from[arc] === 0 || kept.nodes[from[arc]] === 1))
        part.from[arcs++] = number[from[arc]];
    if (lastLeader[node] !== NO_NODE) part.lastLeader[nodes] = number[lastLeader[node]];
    part.job[nodes] = job[node];
    part.end[nodes] = end[node];
    part.cost[nodes] = cost[node];
    number[node] = nodes;
    part.first[++nodes] = arcs;
  }
  return part;
}

function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < flags.length; at++) count += flags[at];
  return count;
}

/** Whether `first` may run just before `second`, which ends at `end`. Ties go by due date, which one best plan keeps. */
function mayLead(jobs: readonly Job[], first: number, second: number, end: number): boolean {
  const [a, b] = [jobs[first], jobs[second]];
  const loss = costOfEnd(a, end - b.duration) + costOfEnd(b, end) - costOfEnd(b, end - a.duration) - costOfEnd(a, end);
  return loss < 0 || (loss === 0 && (a.due < b.due || (a.due === b.due && first < second)));
}

/** From the ends in `jobsAt`, which it sorts. Nothing if it could have more than `mostArcs`. */
export function* buildPairGraph(
  jobs: readonly Job[],
  jobsAt: readonly number[][],
  mostArcs: number,
): Generator<void, PairGraph | undefined, void> {
  const firstAt = [1];
  let pairs = 0;
  jobsAt.forEach((ending, end) => {
    ending.sort((a, b) => jobs[a].due - jobs[b].due || a - b);
    firstAt.push(firstAt[end] + ending.length);
    for (const job of ending) if (end > jobs[job].due) pairs += 1 + jobsAt[end - jobs[job].duration].length;
  });
  if (pairs > mostArcs) return undefined;
  const graph = emptyGraph(firstAt[jobsAt.length], pairs);
  let [node, arcs, pauseAt] = [1, 0, ARCS_PER_STEP];
  for (const [end, ending] of jobsAt.entries()) {
    for (const job of ending) {
      const start = end - jobs[job].duration;
      const lead = (leader: number): number =>
        end > jobs[job].due ? (graph.from[arcs++] = leader) : (graph.lastLeader[node] = leader);
      if (start === 0) lead(0);
      for (let before = firstAt[start]; before < firstAt[start + 1]; before++)
        if (mayLead(jobs, graph.job[before], job, end)) lead(before);
      [graph.job[node], graph.end[node], graph.cost[node]] = [job, end, costOfEnd(jobs[job], end)];
      graph.first[++node] = arcs;
    }
    if (arcs + node < pauseAt) continue;
    pauseAt = arcs + node + ARCS_PER_STEP;
    yield;
  }
  return { ...graph, from: graph.from.subarray(0, arcs) };
}
