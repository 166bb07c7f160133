import type { Problem } from '../../problem';
import { costAt, type JobArrays } from '../job-arrays';
import type { EndWindows } from './end-windows';

/** A job in a tree of links, and the one nearer to the root: -1 for a root. */
interface Member {
  readonly job: number;
  readonly parent: number;
  readonly precedesParent: boolean;
}

/** Parents come before their children, and `parent` is a place in the list. */
export type LinkForest = readonly Member[];

/** As many links of `after` as make no circle in any direction, first those that go most against the due dates. */
export function linkForest({ jobs }: Problem, { due }: JobArrays): LinkForest {
  const links = jobs.flatMap(({ after }, second) => after.map((first) => ({ first, second })));
  links.sort((a, b) => due[b.first] - due[b.second] - (due[a.first] - due[a.second]));
  const leader = Int32Array.from(jobs.keys());
  const treeOf = (member: number): number => {
    let job = member;
    while (leader[job] !== job) job = leader[job] = leader[leader[job]];
    return job;
  };
  const neighbours = jobs.map((): Omit<Member, 'parent'>[] => []);
  for (const { first, second } of links) {
    if (treeOf(first) === treeOf(second)) continue;
    leader[treeOf(first)] = treeOf(second);
    neighbours[first].push({ job: second, precedesParent: false });
    neighbours[second].push({ job: first, precedesParent: true });
  }
  const roots = [...jobs.keys()].filter((job) => leader[job] === job && neighbours[job].length > 0);
  const forest = roots.map((job): Member => ({ job, parent: -1, precedesParent: false }));
  for (let place = 0; place < forest.length; place++) {
    const { job, parent } = forest[place];
    for (const next of neighbours[job])
      if (parent < 0 || next.job !== forest[parent].job) forest.push({ ...next, parent: place });
  }
  return forest;
}

/**
 * Lets the jobs of each tree pick their ends together, so that no job starts in a period before that in which an earlier
 * one ends. A dynamic programme from the leaves to the root, in O(periods) for each job.
 */
export class LinkedEnds {
  /** By member and period: the least that the member's subtree pays if the member ends in that period, and that end. */
  private readonly values: Float64Array;
  private readonly ends: Float64Array;
  private readonly chosen: Int32Array;

  constructor(
    readonly forest: LinkForest,
    private readonly jobs: JobArrays,
    private readonly occupied: Float64Array,
    private readonly period: number,
    private readonly periods: number,
  ) {
    this.values = new Float64Array(forest.length * periods);
    this.ends = this.values.slice();
    this.chosen = new Int32Array(forest.length);
  }

  /** Returns the least cost and price of time of all members, and enters their ends unless that is Infinity. */
  choose(windows: EndWindows, priceBefore: Float64Array, prices: Float64Array, cheapestEnd: Float64Array): number {
    const { forest, values, periods, chosen } = this;
    values.fill(Infinity);
    forest.forEach((_, place) => this.tabulate(place, windows, priceBefore, prices));
    for (let place = forest.length - 1; place >= 0; place--) if (forest[place].parent >= 0) this.addToParent(place);
    let total = 0;
    for (const [place, { job, parent, precedesParent }] of forest.entries()) {
      const first = parent < 0 || precedesParent ? 0 : chosen[parent] + this.lead(place);
      const last = precedesParent ? chosen[parent] - this.lead(place) : periods - 1;
      const row = place * periods;
      let best = first;
      for (let index = first + 1; index <= last; index++) if (values[row + index] < values[row + best]) best = index;
      if (parent < 0) total += values[row + best];
      if (total === Infinity) break;
      chosen[place] = best;
      cheapestEnd[job] = this.ends[row + best];
    }
    return total;
  }

  /**
   * After `choose`, whose tables it uses up. By job and period: how much more its tree pays at least if the job ends then,
   * divided among the tree's members.
   */
  regrets(): Float64Array[] {
    const { forest, values, periods, chosen } = this;
    const roots: number[] = [];
    const sizes = new Int32Array(forest.length);
    forest.forEach(({ parent }, place) => {
      sizes[(roots[place] = parent < 0 ? place : roots[parent])]++;
      if (parent >= 0) this.addRestOfTree(place);
    });
    const least = roots.map((root) => values[root * periods + chosen[root]]);
    const regrets: Float64Array[] = [];
    forest.forEach(({ job }, place) => {
      const row = (regrets[job] = values.subarray(place * periods, (place + 1) * periods));
      for (let index = 0; index < periods; index++) row[index] = (row[index] - least[place]) / sizes[roots[place]];
    });
    return regrets;
  }

  /** For a member whose parent's values hold the whole tree already. It undoes `addToParent` and goes the other way. */
  private addRestOfTree(place: number): void {
    const { values, periods } = this;
    const { parent, precedesParent } = this.forest[place];
    const lead = this.lead(place);
    const indexAt = (step: number): number => (precedesParent ? step : periods - 1 - step);
    const rest = new Float64Array(periods).fill(Infinity);
    for (let step = lead, least = Infinity; step < periods; step++) {
      least = Math.min(least, values[place * periods + indexAt(step - lead)]);
      if (least < Infinity) rest[step - lead] = values[parent * periods + indexAt(step)] - least;
    }
    for (let step = periods - 1, least = Infinity; step >= 0; step--) {
      values[place * periods + indexAt(step)] += least = Math.min(least, rest[step]);
    }
  }

  /** The periods that lie at least between the ends of a member and its parent. */
  private lead(place: number): number {
    const { job, parent, precedesParent } = this.forest[place];
    return Math.floor(this.occupied[precedesParent ? this.forest[parent].job : job] / this.period);
  }

  private addToParent(place: number): void {
    const { values, periods } = this;
    const { parent, precedesParent } = this.forest[place];
    const lead = this.lead(place);
    for (let step = 0, least = Infinity; step < periods; step++) {
      const index = precedesParent ? step : periods - 1 - step;
      if (step >= lead)
        least = Math.min(least, values[place * periods + (precedesParent ? index - lead : index + lead)]);
      values[parent * periods + index] += least;
    }
  }

  /** Within a period, cost plus price is linear between its edges, the due date, and the end whose start is on an edge. */
  private tabulate(place: number, windows: EndWindows, priceBefore: Float64Array, prices: Float64Array): void {
    const { jobs, values, ends, period, periods } = this;
    const { job } = this.forest[place];
    const occupied = this.occupied[job];
    const [first, last] = [windows.earliest[job], windows.latest[job]];
    const tryEnd = (end: number): void => {
      if (end < first || end > last) return;
      const index = Math.floor(end / period);
      const startIndex = Math.floor((end - occupied) / period);
      const value =
        costAt(jobs, job, end) +
        (priceBefore[index] + (end - index * period) * prices[index]) -
        (priceBefore[startIndex] + (end - occupied - startIndex * period) * prices[startIndex]);
      if (value >= values[place * periods + index]) return;
      values[place * periods + index] = value;
      ends[place * periods + index] = end;
    };
    for (const end of [first, last, jobs.earlyBefore[job], jobs.due[job]]) tryEnd(end);
    for (let edge = first - (first % period); edge <= last; edge += period) {
      tryEnd(edge);
      tryEnd(edge + (occupied % period));
      tryEnd(edge + period - 1);
    }
  }
}
