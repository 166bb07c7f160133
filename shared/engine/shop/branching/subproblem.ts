import type { IndexedMode, IndexedShop } from '../bounds/indexed-shop';
import type { TimeWindows } from '../bounds/time-windows';

/** In `previous`: the job is the first on its machine. */
export const FIRST = -1;
export const UNDECIDED = -2;

/** A node of the search tree: the plans that keep some decisions. */
export class Subproblem implements TimeWindows {
  readonly earliestStart: number[];
  readonly earliestEnd: number[];
  readonly latestStart: number[];
  readonly latestEnd: number[];
  /** By job: the modes that are left. A list is replaced and never changed, so copies share it. */
  readonly modes: (readonly IndexedMode[])[];
  /** By job: the one just before it on its machine. */
  readonly previous: number[];
  /** By payer: the member that ends last. */
  readonly lastMember: number[];
  /** None of its plans costs less. */
  bound: number;
  /** A row of bits for each job: those that start only when it has ended. Transitive. */
  readonly later: number[];
  private readonly words: number;

  constructor(from: Omit<Subproblem, 'precedes' | 'addPrecedence' | 'machineOf'>) {
    this.earliestStart = from.earliestStart.slice();
    this.earliestEnd = from.earliestEnd.slice();
    this.latestStart = from.latestStart.slice();
    this.latestEnd = from.latestEnd.slice();
    this.modes = from.modes.slice();
    this.previous = from.previous.slice();
    this.lastMember = from.lastMember.slice();
    this.later = from.later.slice();
    this.bound = from.bound;
    this.words = this.later.length / this.modes.length;
  }

  /** -1 while there is a choice. */
  machineOf(job: number): number {
    const modes = this.modes[job];
    return modes.length === 1 ? modes[0].machine : -1;
  }

  precedes(first: number, second: number): boolean {
    return (this.later[first * this.words + (second >> 4)] & (1 << (second & 15))) !== 0;
  }

  /** `second` must not precede `first`. Tells of each job that gains a successor. */
  addPrecedence(first: number, second: number, onChange?: (job: number) => void): void {
    const { later, words } = this;
    for (let job = 0; job < this.modes.length; job++) {
      if ((job !== first && !this.precedes(job, first)) || this.precedes(job, second)) continue;
      for (let word = 0; word < words; word++) later[job * words + word] |= later[second * words + word];
      later[job * words + (second >> 4)] |= 1 << (second & 15);
      onChange?.(job);
    }
  }
}

/** All the plans within these windows. */
export function wholeProblem({ problem: { jobs }, modesOf, payers }: IndexedShop, windows: TimeWindows): Subproblem {
  const whole = new Subproblem({
    ...windows,
    modes: [...modesOf],
    previous: jobs.map(() => UNDECIDED),
    lastMember: payers.map(({ members }) => (members.length === 1 ? members[0] : UNDECIDED)),
    // Sixteen bits to a word, which stay small integers on every platform.
    later: Array.from({ length: jobs.length * Math.ceil(jobs.length / 16) }, () => 0),
    bound: -Infinity,
  });
  jobs.forEach(({ after }, job) => after.forEach((earlier) => whole.addPrecedence(earlier, job)));
  return whole;
}
