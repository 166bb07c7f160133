import { changeoverRate, shortestChangeovers } from '../changeovers';
import { leastCostWithin, type JobArrays } from '../job-arrays';
import type { Problem } from '../../problem';
import { allowedEnds, type EndWindows } from './end-windows';
import type { Precedences } from './forced-precedence';
import { tieRanks } from './tie-ranks';

/**
 * The problem on a grid of ticks, each `tick` time units long. With longer ticks, an end maps to the tick that holds it,
 * lengths are rounded down and a tick costs the least of its ends: every real plan then fits the grid at no more than
 * its real cost. Jobs shorter than a tick are left out at their least cost.
 */
export class TimeGrid {
  readonly count: number;
  /** The problem's index of each job on the grid. */
  readonly source: Int32Array;
  /** The least cost of the jobs left out, and what each of the others pays for a changeover within its family. */
  readonly offset: number;
  readonly holdsEveryJob: boolean;
  readonly mayWait: boolean;
  readonly horizon: number;
  /** No plan ends before this tick. */
  readonly leastFinish: number;
  readonly duration: Int32Array;
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly families: number;
  readonly family: Int32Array;
  readonly hasChangeovers: boolean;
  /** `changeover[from * families + to]`; the row after the last family is the machine's present state. */
  readonly changeover: Int32Array;
  /** By the same index: what a changeover costs beyond one within the family that it leads to. */
  readonly changeoverCost: Float64Array;
  readonly precedes: Precedences;
  /** `swapMargin[second * count + first]`: `first` may run just before `second` only if swapping them adds this much. */
  readonly swapMargin: Float32Array;
  /** Multipliers are multiples of this power of two, and within `largestMultiplier`, so every sum is exact. */
  readonly multiplierStep: number;
  readonly largestMultiplier: number;
  /** Per job: early before, due, early rate, late rate, fee, first and last allowed tick. */
  private readonly terms: Float64Array;

  constructor(
    problem: Problem,
    jobs: JobArrays,
    windows: EndWindows,
    readonly tick: number,
    forced?: Precedences,
  ) {
    const ticks = (time: number): number => Math.floor(time / tick);
    const all = problem.jobs.map((_, job) => job);
    const source = (this.source = Int32Array.from(all.filter((job) => jobs.duration[job] >= tick)));
    const count = (this.count = source.length);
    this.holdsEveryJob = count === jobs.count;
    const isExact = tick === 1 && this.holdsEveryJob;
    const gainsByWaiting = all.some((job) => jobs.release[job] > 0 || jobs.earlyRate[job] > 0);
    const fillsHorizon = tick === 1 && !problem.changeovers;
    this.mayWait = !((problem.noIdle || !gainsByWaiting) && (isExact || fillsHorizon));
    this.duration = source.map((job) => ticks(jobs.duration[job]));
    this.earliest = source.map((job) => ticks(windows.earliest[job]));
    this.latest = source.map((job) => ticks(windows.latest[job]));
    this.horizon = this.latest.reduce((last, end) => Math.max(last, end), 0);
    this.leastFinish = this.earliest.reduce(
      (last, end) => Math.max(last, end),
      this.duration.reduce((sum, duration) => sum + duration, 0),
    );
    this.offset = all
      .filter((job) => jobs.duration[job] < tick)
      .reduce((sum, job) => sum + leastCostWithin(jobs, job, windows.earliest[job], windows.latest[job]), 0);

    const used = [...new Set(Array.from(source, (job) => (problem.changeovers ? problem.jobs[job].family : 0)))];
    this.families = used.length;
    this.family = source.map((job) => Math.max(0, used.indexOf(problem.jobs[job].family)));
    const leftOut = all.filter((job) => jobs.duration[job] < tick);
    const times = shortestChangeovers(problem, used, leftOut);
    this.changeover = Int32Array.from(times, (time) => Math.min(ticks(time), this.horizon + 1));
    const costs = Float64Array.from(times, (time) => (time < Infinity ? time * changeoverRate(problem) : 0));
    const within = used.map((_, family) => costs[family * (used.length + 1)]);
    this.changeoverCost = costs.map((cost, index) => cost - within[index % used.length]);
    this.offset += this.family.reduce((sum, family) => sum + within[family], 0);
    this.hasChangeovers = this.families > 1 || times.some((time) => time > 0);

    const given = new Uint8Array(count * count);
    const onGrid = new Map(Array.from(source, (job, index) => [job, index]));
    source.forEach((job, second) => {
      for (const before of problem.jobs[job].after) {
        const first = onGrid.get(before);
        if (first !== undefined) given[first * count + second] = 1;
      }
    });
    this.precedes = (isExact && forced) || given;
    const ranks = tieRanks(jobs);
    this.swapMargin = swapMargins(
      source.map((job) => ranks[job]),
      this.precedes,
      given,
    );

    // The windows were narrowed for real plans. A coarse plan that leaves them may stand for none, so there they are rules.
    const allowed = isExact ? allowedEnds(jobs) : windows;
    this.terms = new Float64Array(count * TERMS);
    source.forEach((job, index) => {
      const costTerms = [jobs.earlyBefore, jobs.due, jobs.earlyRate, jobs.lateRate, jobs.lateFee].map(
        (column) => column[job],
      );
      this.terms.set([...costTerms, ticks(allowed.earliest[job]), ticks(allowed.latest[job])], index * TERMS);
    });

    const dearest = source.reduce(
      (sum, _, job) => sum + Math.max(this.cost(job, this.earliest[job]), this.cost(job, this.latest[job])),
      1 + count * costs.reduce((most, cost) => Math.max(most, cost), 0),
    );
    this.largestMultiplier = 2 ** Math.ceil(Math.log2(4 * dearest));
    const longestPath =
      this.horizon / this.duration.reduce((least, time) => Math.min(least, time), Infinity) + count + 1;
    this.multiplierStep = 2 ** (Math.ceil(Math.log2(4 * longestPath * this.largestMultiplier)) - 53);
  }

  /** Infinity where the job may not end. */
  cost(job: number, end: number): number {
    const { terms, tick } = this;
    const at = job * TERMS;
    if (end < terms[at + 5] || end > terms[at + 6]) return Infinity;
    const late = end * tick - terms[at + 1];
    if (late > 0) return late * terms[at + 3] + terms[at + 4];
    const early = terms[at] - (end * tick + tick - 1);
    return early > 0 ? early * terms[at + 2] : 0;
  }

  changeoverWithin(family: number): number {
    return this.changeover[family * (this.families + 1)];
  }

  /** Whether the machine may wait just before the job: only if the job would lose by ending sooner. */
  mayWaitBefore(job: number, end: number): boolean {
    return this.cost(job, end - 1) > this.cost(job, end);
  }

  /** Whether the machine may wait, or stop, just after the job: only if the job would not gain by ending later. */
  mayWaitAfter(job: number, end: number): boolean {
    return this.cost(job, end + 1) >= this.cost(job, end);
  }

  /** Rounds multipliers in place so that sums of them and of costs stay exact, and returns their sum. */
  settle(multipliers: Float64Array): number {
    const { multiplierStep: step, largestMultiplier: limit } = this;
    let sum = 0;
    for (let job = 0; job < this.count; job++) {
      sum += multipliers[job] = Math.round(Math.min(limit, Math.max(-limit, multipliers[job])) / step) * step;
    }
    return sum;
  }
}

const TERMS = 7;

/** Costs are integers, so a margin of 1 lets the swap win a tie. A swap that `after` forbids proves nothing. */
function swapMargins(ranks: Int32Array, precedes: Precedences, given: Precedences): Float32Array {
  const count = ranks.length;
  const margins = new Float32Array(count * count);
  for (let second = 0; second < count; second++) {
    for (let first = 0; first < count; first++) {
      let margin = ranks[first] < ranks[second] ? 0 : 1;
      if (given[first * count + second]) margin = -Infinity;
      // Not even an impossible swap, which adds Infinity, is as much as NaN.
      if (first === second || precedes[second * count + first]) margin = NaN;
      margins[second * count + first] = margin;
    }
  }
  return margins;
}
