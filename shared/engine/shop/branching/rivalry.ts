import { endOfWork, type IndexedShop } from '../bounds/indexed-shop';
import { FIRST, type Subproblem } from './subproblem';

/** Which jobs may need the same machine or tool, and what that asks of them. */
export class Rivalry {
  readonly rivalsOf: readonly (readonly number[])[];
  private readonly shareSoleTool: Uint8Array;

  constructor(readonly shop: IndexedShop) {
    const count = shop.modesOf.length;
    const rivals = shop.modesOf.map(() => new Set<number>());
    this.shareSoleTool = new Uint8Array(count * count);
    for (const modes of shop.modesOn) for (const a of modes) for (const b of modes) rivals[a.job].add(b.job);
    shop.usersOf.forEach((users, tool) => {
      for (const a of users) {
        for (const b of users) {
          rivals[a].add(b);
          if (shop.problem.shop.toolCounts[tool] === 1) this.shareSoleTool[a * count + b] = 1;
        }
      }
    });
    this.rivalsOf = rivals.map((others, job) => [...others].filter((other) => other !== job));
  }

  /** The machine that is sure to run both, one at a time; otherwise -1. */
  commonMachine(node: Subproblem, a: number, b: number): number {
    const machine = node.machineOf(a);
    return machine >= 0 && machine === node.machineOf(b) && this.shop.modesOn[machine].length > 0 ? machine : -1;
  }

  shareTool(a: number, b: number): boolean {
    return this.shareSoleTool[a * this.rivalsOf.length + b] === 1;
  }

  /** The changeover when `second` comes straight after `first`, which may be `FIRST`. */
  changeover(machine: number, first: number, second: number): number {
    const { jobs, shop } = this.shop.problem;
    const table = shop.machines[machine].changeovers;
    return table ? (first === FIRST ? table.initial : table.between[jobs[first].family])[jobs[second].family] : 0;
  }

  /** The least working time between them if `first` runs before `second` on this machine, which may be -1. */
  gap(node: Subproblem, machine: number, first: number, second: number): number {
    const least = machine < 0 ? undefined : this.shop.leastGaps[machine];
    if (!least) return 0;
    if (node.previous[second] === first) return this.changeover(machine, first, second);
    const { jobs } = this.shop.problem;
    return least.between[jobs[first].family][jobs[second].family];
  }

  /** The time from which `second` could start behind `first`. */
  readyBehind(node: Subproblem, machine: number, first: number, second: number): number {
    const gap = this.gap(node, machine, first, second);
    return gap === 0 ? node.earliestEnd[first] : endOfWork(node.modes[first][0].clock, node.earliestEnd[first], gap);
  }
}
