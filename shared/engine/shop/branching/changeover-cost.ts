import type { Rivalry } from './rivalry';
import { FIRST, UNDECIDED, type Subproblem } from './subproblem';

/** The jobs that could still come just before this one on the machine, `FIRST` among them. */
export function possiblePrevious(rivalry: Rivalry, node: Subproblem, job: number, machine: number): number[] {
  if (node.previous[job] !== UNDECIDED) return [node.previous[job]];
  const others = rivalry.shop.modesOn[machine].filter(
    (mode) => mode.job !== job && node.modes[mode.job].includes(mode),
  );
  const placed = others.map((mode) => mode.job).filter((other) => node.machineOf(other) === machine);
  const ahead = placed.filter((other) => node.precedes(other, job));
  const isFree = (first: number): boolean =>
    rivalry.changeover(machine, first, job) < Infinity && !placed.some((other) => node.previous[other] === first);
  const previous = others
    .map((mode) => mode.job)
    .filter((first) => !node.precedes(job, first) && node.earliestEnd[first] <= node.latestStart[job])
    .filter((first) => isFree(first) && !ahead.some((other) => node.precedes(first, other)));
  return ahead.length === 0 && isFree(FIRST) ? [FIRST, ...previous] : previous;
}

/** A lower bound on what the changeovers cost. Infinity if a job can follow none. */
export class ChangeoverCost {
  /** By job, after `measure`: the least that its own changeover costs. */
  readonly ofJob: number[];
  work = 0;
  private readonly matters: boolean;

  constructor(private readonly rivalry: Rivalry) {
    this.ofJob = rivalry.rivalsOf.map(() => 0);
    this.matters = rivalry.shop.problem.shop.machines.some(
      ({ changeovers }) =>
        changeovers &&
        (changeovers.rate || [changeovers.initial, ...changeovers.between].some((row) => row.includes(Infinity))),
    );
  }

  measure(node: Subproblem): number {
    if (!this.matters) return 0;
    const { rivalry, ofJob } = this;
    const { jobs, shop } = rivalry.shop.problem;
    // The first job of a family on a machine follows another family: by machine and family, the least that this adds.
    const entries = new Map<number, number>();
    const needed = new Set<number>();
    let total = 0;
    jobs.forEach(({ family }, job) => {
      const options = node.modes[job].map(({ machine }) => {
        if (!rivalry.shop.leastGaps[machine]) return { machine, any: 0, entering: 0 };
        const rate = shop.machines[machine].changeovers?.rate ?? 0;
        let [any, entering] = [Infinity, Infinity];
        for (const first of possiblePrevious(rivalry, node, job, machine)) {
          const cost = rate * rivalry.changeover(machine, first, job);
          any = Math.min(any, cost);
          if (first === FIRST || jobs[first].family !== family) entering = Math.min(entering, cost);
        }
        this.work += 10 + 2 * rivalry.shop.modesOn[machine].length ** 2;
        return { machine, any, entering };
      });
      total += ofJob[job] = Math.min(...options.map(({ any }) => any));
      for (const { machine, entering } of options) {
        const key = family * shop.machines.length + machine;
        entries.set(key, Math.min(entries.get(key) ?? Infinity, entering - ofJob[job]));
        if (options.length === 1) needed.add(key);
      }
    });
    if (total < Infinity) for (const key of needed) total += entries.get(key) ?? 0;
    return total;
  }
}
