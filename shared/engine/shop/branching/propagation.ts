import { ALWAYS_OPEN } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';
import { firstAffordableEnd, lastAffordableEnd, totalCost } from '../bounds/payers';
import { leastCosts } from '../bounds/time-windows';
import { ChangeoverCost } from './changeover-cost';
import { EdgeFinder } from './edge-finding';
import type { Rivalry } from './rivalry';
import { UNDECIDED, type Subproblem } from './subproblem';
import { WindowPropagation } from './window-propagation';

/** Costs and windows can narrow each other by ever smaller steps, which are not worth following. */
const MOST_ROUNDS = 6;

/** Narrows a subproblem to the plans that could cost no more than a limit. */
export class Propagation {
  readonly changeovers: ChangeoverCost;
  /** After `narrow`: the least that the changeovers cost. */
  changeoverCost = 0;
  private readonly windows: WindowPropagation;
  private readonly edges: EdgeFinder;
  private ownWork = 0;

  constructor(private readonly rivalry: Rivalry) {
    this.windows = new WindowPropagation(rivalry);
    this.changeovers = new ChangeoverCost(rivalry);
    this.edges = new EdgeFinder(rivalry.rivalsOf.length);
  }

  get work(): number {
    return this.ownWork + this.windows.work + this.changeovers.work;
  }

  /** Also raises its bound. False if no such plan is left. */
  narrow(node: Subproblem, mostCost: number): boolean {
    const { windows } = this;
    for (const job of this.rivalry.shop.topological) windows.touch(job);
    for (let round = 0; ; round++) {
      if (!windows.settle(node)) return false;
      const { shop } = this.rivalry;
      const costs = leastCosts(shop, node);
      this.changeoverCost = this.changeovers.measure(node);
      const least = totalCost(shop.problem.goal, costs) + this.changeoverCost;
      node.bound = Math.max(node.bound, least);
      if (node.bound > mostCost || least === Infinity) return false;
      if (round === MOST_ROUNDS) return true;
      if (mostCost < Infinity) this.keepAffordable(node, costs, mostCost, mostCost - least);
      if (windows.isSettled && !this.findEdges(node)) {
        windows.settle(node);
        return false;
      }
      if (windows.isSettled) return true;
    }
  }

  private keepAffordable(node: Subproblem, costs: readonly number[], mostCost: number, spare: number): void {
    const { problem, payers } = this.rivalry.shop;
    payers.forEach((payer, index) => {
      const budget = problem.goal === 'max-lateness' ? mostCost : costs[index] + spare;
      const last = lastAffordableEnd(problem.goal, payer, budget);
      for (const job of payer.members) this.windows.lower(node.latestEnd, job, last);
      if (problem.goal === 'jit' && node.lastMember[index] !== UNDECIDED)
        this.windows.raise(node.earliestEnd, node.lastMember[index], firstAffordableEnd(payer, budget));
    });
  }

  private findEdges(node: Subproblem): boolean {
    const { modesOn, usersOf, problem } = this.rivalry.shop;
    for (const [machine, modes] of modesOn.entries()) {
      const jobs: number[] = [];
      for (const { job } of modes) if (node.machineOf(job) === machine) jobs.push(job);
      if (jobs.length > 2 && !this.findEdgesAmong(node, jobs, modes[0].clock)) return false;
    }
    return usersOf.every((users, tool) => {
      if (problem.shop.toolCounts[tool] > 1 || users.length <= 2) return true;
      const { clock } = node.modes[users[0]][0];
      const isCommon = users.every((job) => node.modes[job].every((mode) => mode.clock === clock));
      return this.findEdgesAmong(node, users, isCommon ? clock : workingTimeOf(ALWAYS_OPEN));
    });
  }

  private findEdgesAmong(node: Subproblem, jobs: readonly number[], clock: WorkingTime): boolean {
    const { edges, windows } = this;
    const { from, until, work, raised } = edges;
    for (let task = 0; task < jobs.length; task++) {
      const job = jobs[task];
      from[task] = clock.workedAt(node.earliestStart[job]);
      until[task] = clock.workedAt(node.latestEnd[job]);
      work[task] = Infinity;
      for (const { duration } of node.modes[job]) work[task] = Math.min(work[task], duration);
    }
    this.ownWork += jobs.length ** 2;
    if (!edges.raiseStarts(jobs.length)) return false;
    for (let task = 0; task < jobs.length; task++)
      if (raised[task] > from[task]) windows.raise(node.earliestStart, jobs[task], clock.endAt(raised[task]));
    edges.mirror(jobs.length);
    if (!edges.raiseStarts(jobs.length)) return false;
    for (let task = 0; task < jobs.length; task++)
      if (raised[task] > from[task]) windows.lower(node.latestEnd, jobs[task], clock.startAt(-raised[task]));
    return true;
  }
}
