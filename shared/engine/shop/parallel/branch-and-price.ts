import type { Run, Steps } from '../../method';
import { timeKernel } from '../../one-machine/lagrangian/preconditioner';
import { totalWork } from '../../problem';
import type { ParallelProblem } from './identical-machines';
import { stepsFor } from '../../steps';
import { RisingCeiling } from '../bounds/rising-ceiling';
import { Bundle } from './bundle';
import { ListAnnealing } from './list-search';
import { costOfEnd, type Paths } from './machine-paths';
import { buildPairGraph } from './pair-graph';
import { PairNetwork } from './pair-network';
import { TimeNetwork } from './time-network';

const WORK_PER_STEP = 500_000;
const MOST_CELLS = 1_500_000;
const BYTES_PER_PAIR = 30;
/** An ascent ends when a step hopes for less than this share of the gap. */
const [ROOT_TOLERANCE, NODE_TOLERANCE] = [0.003, 0.005];
const SLIGHT_WORK = 20_000_000;
/** With no more than this share of the cost open, only a proof is worth the work. */
const SLIGHT_GAP = 0.001;
const STEPS_PER_FIXING = 25;
const [CANDIDATES, TRIAL_STEPS] = [3, 25];
const ANNEALING = { hot: 0.02, trialsPerJob: 2000, workShare: 0.2 };
/** Beside the spread of a job's cost, that of its end counts for this much. */
const TIME_SPREAD_RATE = 0.03;

interface Node {
  network: PairNetwork;
  readonly bundle: Bundle;
}

/** The job ends by `end`, or after it. */
interface Split {
  readonly job: number;
  readonly end: number;
  readonly score: number;
}

export const fitsTimeNetwork = (problem: ParallelProblem): boolean =>
  problem.jobs.length *
    (totalWork(problem) / problem.machines + Math.max(...problem.jobs.map((job) => job.duration))) <=
  MOST_CELLS;

/** Where the relaxation ends each job, with the share of the job that ends there. */
function endShares({ cuts, weights, centre }: Bundle): Map<number, number>[] {
  const shares = Array.from(centre, () => new Map<number, number>());
  cuts.forEach(({ path: { jobs, ends } }, index) => {
    if (weights[index] > 0)
      jobs.forEach((job, at) => shares[job].set(ends[at], weights[index] + (shares[job].get(ends[at]) ?? 0)));
  });
  return shares;
}

function meanOf(shares: Map<number, number>, value = (end: number): number => end): number {
  let [sum, total] = [0, 0];
  for (const [end, share] of shares) [sum, total] = [sum + share * value(end), total + share];
  return total > 0 ? sum / total : 0;
}

class SearchTree {
  private unpaidWork = 0;
  private annealingCredit = 0;
  private work = 0;
  private ceiling = Infinity;

  constructor(
    private readonly problem: ParallelProblem,
    private readonly run: Run,
    private readonly annealing?: ListAnnealing,
  ) {}

  *search(): Steps {
    const { problem, run } = this;
    const { jobs } = problem;
    const times = new TimeNetwork(problem);
    const ends = jobs.map(() => 0);
    problem.bestList().reduce((work, job) => (ends[job] = work + jobs[job].duration / problem.machines), 0);
    const precondition = timeKernel(
      Int32Array.from(jobs, (job) => job.duration),
      ends,
    );
    const scale = jobs.reduce((sum, job) => sum + job.lateRate * job.duration + job.lateFee, 1) / jobs.length;
    const first = new Bundle({ machines: problem.machines, precondition }, new Float64Array(jobs.length), scale / 100);
    for (let step = 0; step < 30 * jobs.length && (step < 10 || !this.hasSettled(first, ROOT_TOLERANCE)); step++) {
      yield* this.step(first, times);
      run.raiseBound(first.bound);
    }
    yield* this.offer(first);
    const jobsAt = times.jobsWithin(first.centre, this.roomAbove(first));
    const graph = yield* buildPairGraph(jobs, jobsAt, run.memoryBytes / BYTES_PER_PAIR);
    if (!graph) return;
    const root = { network: new PairNetwork(graph, times.leastLoad), bundle: first.restrictedTo(() => false) };
    yield* this.ascend(root, Infinity, ROOT_TOLERANCE);
    yield* this.exploreBelowRisingCeilings(root);
  }

  /** Depth first, the bound would stand still until half the tree is done. Below a low ceiling the tree is small. */
  private *exploreBelowRisingCeilings(root: Node): Steps {
    const { run } = this;
    const ceiling = new RisingCeiling(run, SLIGHT_WORK);
    while (run.bound() < run.bestCost()) {
      const began = this.work;
      this.ceiling = run.bestCost() - run.bound() <= SLIGHT_GAP * run.bestCost() ? Infinity : ceiling.next();
      yield* this.explore(
        this.partOf(root, 0, () => true),
        Infinity,
      );
      run.raiseBound(this.wanted);
      ceiling.reachedWith(this.work - began);
    }
  }

  /** The plans that are looked for cost less than this. */
  private get wanted(): number {
    return Math.min(this.ceiling, this.run.bestCost());
  }

  /** What a path may cost above the cheapest, in a plan that is better than the best. */
  private roomAbove({ bound }: Bundle): number {
    return this.wanted - 1 - bound + 1e-6;
  }

  private hasSettled(bundle: Bundle, tolerance: number): boolean {
    const room = this.roomAbove(bundle);
    return room < 0 || bundle.hope < tolerance * Math.min(room + 0.1, Math.max(1, bundle.bound * 0.02));
  }

  private *step(bundle: Bundle, paths: Paths): Steps {
    const before = bundle.work;
    bundle.step(paths);
    this.work += bundle.work - before;
    this.unpaidWork += bundle.work - before;
    this.annealingCredit += (ANNEALING.workShare * (bundle.work - before)) / WORK_PER_STEP;
    yield* stepsFor(this.unpaidWork, WORK_PER_STEP);
    this.unpaidWork %= WORK_PER_STEP;
  }

  /** The relaxation knows which jobs should be late, and a cool annealing mends the rest. It gets a share of the work. */
  private *offer(bundle: Bundle): Steps {
    const starts = endShares(bundle).map((shares, job) => meanOf(shares) - this.problem.jobs[job].duration);
    const list = [...starts.keys()].sort((a, b) => starts[a] - starts[b]);
    this.problem.offer(list);
    if (!this.annealing || this.annealingCredit <= 0) return;
    for (const step of this.annealing.cool(list, ANNEALING.hot, ANNEALING.trialsPerJob)) {
      this.annealingCredit--;
      yield step;
    }
  }

  /** The parts that wait elsewhere have no bound below `othersBound`. */
  private *ascend(node: Node, othersBound: number, tolerance: number): Steps {
    const { bundle } = node;
    const { run } = this;
    for (
      let step = 1;
      step < 10 * this.problem.jobs.length && (step <= 3 || !this.hasSettled(bundle, tolerance));
      step++
    ) {
      if (this.roomAbove(bundle) < 0) return;
      yield* this.step(bundle, node.network);
      run.raiseBound(Math.min(bundle.bound, othersBound, this.wanted));
      if (step % STEPS_PER_FIXING === 0) node.network = node.network.within(bundle.centre, this.roomAbove(bundle));
    }
  }

  private *explore(node: Node, othersBound: number): Steps {
    const { bundle } = node;
    yield* this.ascend(node, othersBound, NODE_TOLERANCE);
    if (this.roomAbove(bundle) < 0) return;
    yield* this.offer(bundle);
    node.network = node.network.within(bundle.centre, this.roomAbove(bundle));
    const [sooner, later] = yield* this.strongestBranching(node);
    if (!sooner || !later) return;
    const [first, second] = sooner.bundle.bound <= later.bundle.bound ? [sooner, later] : [later, sooner];
    yield* this.explore(first, Math.min(othersBound, Math.max(bundle.bound, second.bundle.bound)));
    yield* this.explore(second, othersBound);
  }

  /** Nothing if the node needs no more branching. */
  private *strongestBranching(node: Node): Generator<void, Node[], void> {
    let [best, most]: [Node[], number] = [[], -1];
    for (const { job, end } of this.splitsOf(node).slice(0, CANDIDATES)) {
      const parts = [this.partOf(node, job, (own) => own <= end), this.partOf(node, job, (own) => own > end)];
      const room = this.roomAbove(node.bundle);
      let product = 1;
      for (const { bundle, network } of parts) {
        for (let step = 0; step < TRIAL_STEPS && this.roomAbove(bundle) >= 0; step++) yield* this.step(bundle, network);
        product *= Math.max(0, Math.min(room, bundle.bound - node.bundle.bound + 0.3 * bundle.hope)) + 0.01 * room;
      }
      if (parts.some(({ bundle }) => this.roomAbove(bundle) < 0)) return parts;
      if (!(product <= most)) [best, most] = [parts, product];
    }
    return best;
  }

  private partOf({ network, bundle }: Node, job: number, allows: (end: number) => boolean): Node {
    const keeps = (other: number, end: number): boolean => other !== job || allows(end);
    this.unpaidWork += 4 * network.size;
    return {
      network: network.within(bundle.centre, this.roomAbove(bundle), keeps),
      bundle: bundle.restrictedTo(({ jobs, ends }) => jobs.every((other, at) => keeps(other, ends[at]))),
    };
  }

  /** First the jobs whose cost the relaxation leaves most open. Once every end is fixed, the list settles the node. */
  private splitsOf({ network, bundle }: Node): Split[] {
    const { jobs } = this.problem;
    const { earliest, latest } = network.windows(jobs.length);
    if (earliest.includes(Infinity)) return [];
    const splits = endShares(bundle).flatMap((shares, job): Split[] => {
      if (earliest[job] === latest[job]) return [];
      const mean = meanOf(shares);
      const meanCost = meanOf(shares, (end) => costOfEnd(jobs[job], end));
      const score = meanOf(
        shares,
        (end) => Math.abs(costOfEnd(jobs[job], end) - meanCost) + TIME_SPREAD_RATE * Math.abs(end - mean),
      );
      return [{ job, end: Math.max(earliest[job], Math.min(latest[job] - 1, Math.floor(mean))), score }];
    });
    const startOf = (job: number): number => earliest[job] - jobs[job].duration;
    if (splits.length === 0) this.problem.offer([...jobs.keys()].sort((a, b) => startOf(a) - startOf(b)));
    return splits.sort((a, b) => b.score - a.score);
  }
}

/**
 * Branch and price for total tardiness on identical machines. Each machine is a path through a time-indexed network,
 * which shrinks as the bound nears the best plan, and branching cuts a job's window of ends in two.
 */
export const branchAndPriceSteps = (problem: ParallelProblem, run: Run, { anneals } = { anneals: true }): Steps =>
  new SearchTree(problem, run, anneals ? new ListAnnealing(problem, run) : undefined).search();
