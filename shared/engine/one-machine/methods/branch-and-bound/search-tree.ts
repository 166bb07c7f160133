import { costAt, toJobArrays, type JobArrays } from '../../job-arrays';
import type { Run, Steps } from '../../../method';
import type { Problem } from '../../../problem';
import { Matching } from '../matching';
import type { TailCuts } from './tail-cuts';
import { eliminate, freeLastJob } from './elimination';
import { PartialOrder } from './partial-order';
import { fillPositionCosts } from './position-costs';

const PAIRS_PER_STEP = 50_000;

/** The last positions are filled; `order.open` are the jobs still to place. */
interface Node {
  readonly order: PartialOrder;
  readonly matching: Matching;
  tailCost: number;
  /** Candidates for the last open position that are not yet tried, the most promising at the end. */
  branches: { readonly job: number; readonly bound: number }[];
}

/** Depth-first search that fills the positions from the last to the first. */
export class SearchTree {
  /** As the paper counts them: with those that are cut off at once. */
  nodes = 1;
  private readonly jobs: JobArrays;
  /** The node now being searched at each depth. */
  private readonly path: Node[] = [];
  private readonly sequence: Int32Array;
  private readonly costs: Float64Array;
  private pairsSincePause = 0;

  constructor(
    private readonly problem: Problem,
    private readonly run: Run,
    /** Without it, this is the paper's algorithm and no more. */
    private readonly tailCuts?: TailCuts,
  ) {
    this.jobs = toJobArrays(problem);
    this.sequence = new Int32Array(this.jobs.count);
    this.costs = new Float64Array(this.jobs.count ** 2);
  }

  *steps(): Steps {
    const { path, run } = this;
    const root = this.nodeAt(0);
    this.problem.jobs.forEach(({ after }, job) => after.forEach((earlier) => root.order.relate(earlier, job)));
    yield* this.expand(root);

    let bound = 0;
    for (let depth = 0; depth >= 0;) {
      const openBound = this.leastOpenBound(depth);
      if (openBound > bound) run.raiseBound((bound = openBound));
      const parent = path[depth];
      const branch = parent.branches.pop();
      if (!branch || branch.bound >= run.bestCost()) {
        depth--;
        continue;
      }
      const child = this.nodeAt(++depth);
      child.order.copyFrom(parent.order);
      child.matching.copyFrom(parent.matching);
      child.tailCost = parent.tailCost;
      this.placeLast(child, branch.job);
      yield* this.expand(child);
    }
    run.raiseBound(run.bestCost());
  }

  private nodeAt(depth: number): Node {
    const { jobs } = this;
    return (this.path[depth] ??= {
      order: new PartialOrder(jobs),
      matching: new Matching(jobs.count, jobs.count),
      tailCost: 0,
      branches: [],
    });
  }

  /** An optimal sequence is either the best so far or lies under a branch not yet tried. */
  private leastOpenBound(depth: number): number {
    let least = this.run.bestCost();
    for (let level = 0; level <= depth; level++)
      least = Math.min(least, this.path[level].branches.at(-1)?.bound ?? Infinity);
    return least;
  }

  private placeLast(node: Node, job: number): void {
    const { order, matching } = node;
    const position = order.open.length - 1;
    this.sequence[position] = job;
    node.tailCost += costAt(this.jobs, job, order.work);
    order.removeLast(job);
    matching.unmatch(job);
    matching.unmatch(matching.rowOf[position]);
  }

  /** Applies the theorems, solves the assignment problem, and lists the branches unless its bound rules them out. */
  private *expand(node: Node): Steps {
    const { jobs, costs, run } = this;
    const { order, matching } = node;
    node.branches = [];
    if (this.tailCuts?.isBeaten(order, this.sequence, node.tailCost)) return;
    do {
      for (let job = freeLastJob(jobs, order); job !== undefined; job = freeLastJob(jobs, order))
        this.placeLast(node, job);
      if (this.needsPause(order.open.length ** 2)) yield;
    } while (eliminate(jobs, order));

    fillPositionCosts(jobs, order, costs);
    let bound = this.inheritDuals(node);
    for (const job of order.open) {
      if (bound >= run.bestCost()) return;
      if (matching.columnOf[job] >= 0) continue;
      bound += matching.match(costs, job, order.open.length);
      if (this.needsPause(order.open.length ** 2 / 8)) yield;
    }
    if (bound >= run.bestCost()) return;

    this.offerMatchedSequence(node);
    if (bound >= run.bestCost()) return;
    const last = order.open.length - 1;
    node.branches = order.open
      .filter((job) => order.countAfter[job] === 0 && jobs.deadline[job] >= order.work)
      .map((job) => ({ job, bound: bound + matching.slack(costs, job, last) }))
      .sort((a, b) => b.bound - a.bound);
    this.nodes += node.branches.length;
  }

  /** Keeps the parent's duals, and those of its pairs whose cost has not risen. Returns the bound that they give. */
  private inheritDuals({ order, matching, tailCost }: Node): number {
    let bound = tailCost;
    order.open.forEach((job, position) => {
      const matched = matching.columnOf[job];
      if (matched >= 0 && matching.slack(this.costs, job, matched) > 0) matching.unmatch(job);
      bound += matching.rowDual[job] + matching.columnDual[position];
    });
    return bound;
  }

  /** The assignment is a sequence too, and often a good one. */
  private offerMatchedSequence({ order, matching, tailCost }: Node): void {
    const { jobs, sequence } = this;
    let [end, cost] = [0, tailCost];
    for (let position = 0; position < order.open.length; position++) {
      const job = (sequence[position] = matching.rowOf[position]);
      end += jobs.duration[job];
      cost += costAt(jobs, job, end);
      if (end > jobs.deadline[job]) return;
      if (this.problem.jobs[job].after.some((earlier) => matching.columnOf[earlier] > position)) return;
    }
    if (cost < this.run.bestCost()) this.run.offer(sequence);
  }

  private needsPause(pairs: number): boolean {
    this.pairsSincePause += pairs + 1;
    if (this.pairsSincePause < PAIRS_PER_STEP) return false;
    this.pairsSincePause = 0;
    return true;
  }
}
