import type { Run, Steps } from '../../method';
import type { IndexedShop } from '../bounds/indexed-shop';
import { routeWindows } from '../bounds/time-windows';
import type { Decision } from './decisions';
import { horizonOf } from './horizon';
import { offerTimes } from './offer-times';
import { OpenNodes } from './open-nodes';
import { Propagation } from './propagation';
import { Rivalry } from './rivalry';
import { Subproblem, wholeProblem } from './subproblem';
import { cheapestTimes, earliestTimes, type RelaxedTimes } from './timing-relaxation';
import { findViolations, type Violation } from './violations';

const WORK_PER_STEP = 100_000;
/** Of a node's violations, the parts of this many are bounded before one is chosen. */
const TRIALS = 6;
const NODES_PER_DIVE = 100;
/** Limits the memory of the nodes that wait. */
const MOST_KEPT_JOBS = 400_000;

interface Node {
  readonly bound: number;
  readonly subproblem: Subproblem;
  readonly times: RelaxedTimes;
  readonly changeoverCosts: readonly number[];
}

class SearchTree {
  private readonly rivalry: Rivalry;
  private readonly propagation: Propagation;
  private timingWork = 0;
  private nextPause = WORK_PER_STEP;

  constructor(
    private readonly shop: IndexedShop,
    private readonly run: Run,
  ) {
    this.rivalry = new Rivalry(shop);
    this.propagation = new Propagation(this.rivalry);
  }

  /** Tells `onBound` what the plans within `root` cost at least. */
  *search(root: Subproblem | undefined, onBound: (bound: number) => void): Steps {
    const { shop, run } = this;
    const open = new OpenNodes<Node>(MOST_KEPT_JOBS / shop.modesOf.length);
    if (root) open.add(this.relax(root));
    for (let taken = 1, node = open.take(); node; node = open.take(), taken++) {
      if (node.bound < run.bestCost()) open.add(yield* this.branch(node));
      if (taken % NODES_PER_DIVE > 0) continue;
      if (run.bestCost() < Infinity) open.endDive();
      onBound(Math.min(open.leastBound, run.bestCost()));
    }
    onBound(run.bestCost());
  }

  /** Nothing if the subproblem holds no better plan. */
  private relax(subproblem: Subproblem): Node[] {
    const { rivalry, propagation, run } = this;
    if (!propagation.narrow(subproblem, run.bestCost() - 1)) return [];
    const isJit = this.shop.problem.goal === 'jit';
    const times = isJit ? cheapestTimes(rivalry, subproblem) : earliestTimes(rivalry, subproblem);
    this.timingWork += (isJit ? 100 : 10) * subproblem.modes.length;
    if (!times) return [];
    const bound = (subproblem.bound = Math.max(subproblem.bound, times.cost + propagation.changeoverCost));
    return bound < run.bestCost()
      ? [{ bound, subproblem, times, changeoverCosts: [...propagation.changeovers.ofJob] }]
      : [];
  }

  private *partsOf({ subproblem }: Node, decisions: readonly Decision[]): Generator<void, Node[], void> {
    const parts: Node[] = [];
    for (const decide of decisions) {
      const part = new Subproblem(subproblem);
      decide(part);
      parts.push(...this.relax(part));
      const work = this.timingWork + this.propagation.work;
      if (work < this.nextPause) continue;
      this.nextPause = work + WORK_PER_STEP;
      yield;
    }
    return parts;
  }

  /** The parts that are left, the most promising last. */
  private *branch(node: Node): Generator<void, Node[], void> {
    const violations = findViolations(this.rivalry, node.subproblem, node.times, node.changeoverCosts);
    if (violations.length === 0) offerTimes(this.shop, node.subproblem, node.times, this.run);
    const parts = yield* this.strongestBranching(node, violations.slice(0, TRIALS));
    return parts.reverse().sort((a, b) => b.bound - a.bound);
  }

  /** Strong branching: the violation whose parts promise the smallest trees. */
  private *strongestBranching(node: Node, violations: readonly Violation[]): Generator<void, Node[], void> {
    const gap = this.run.bestCost() - node.bound;
    let [best, leastSize]: [Node[], number] = [[], Infinity];
    for (const violation of violations) {
      const parts = yield* this.partsOf(node, violation.decisions());
      if (parts.length <= 1) return parts;
      const size = parts.reduce((sum, { bound }) => sum + Math.exp((-4 * (bound - node.bound)) / gap), 0);
      if (size < leastSize) [best, leastSize] = [parts, size];
    }
    return best;
  }
}

/**
 * Branch and bound on the disjunctive graph, for every rule and goal. It times the jobs as if nothing undecided stood
 * in their way, and branches on what those times get wrong: an overlap, a choice of machine, a changeover, a fee or a
 * stretch of a calendar. Left to finish, it proves the best plan optimal, or that there is none.
 */
export const branchAndBoundSteps = (shop: IndexedShop, run: Run): Steps =>
  new SearchTree(shop, run).search(rootSubproblem(shop), (bound) => run.raiseBound(bound));

/** The same within a subproblem, whose best plan it offers if that is the best of all. */
export const exhaust = (shop: IndexedShop, subproblem: Subproblem, run: Run): Steps =>
  new SearchTree(shop, run).search(subproblem, () => undefined);

/** It holds a best plan, if there is any plan. */
export function rootSubproblem(shop: IndexedShop): Subproblem | undefined {
  const horizon = horizonOf(shop);
  const windows = routeWindows(
    shop,
    shop.problem.jobs.map((job) => Math.min(job.deadline, horizon)),
  );
  return windows.earliestEnd.every((end) => end < Infinity) ? wholeProblem(shop, windows) : undefined;
}
