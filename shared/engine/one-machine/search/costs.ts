import { costOfChange } from '../changeovers';
import { toJobArrays } from '../job-arrays';
import type { Problem } from '../../problem';

/**
 * What each job costs by its end, with a penalty in place of each hard rule, so that a search may pass
 * through sequences that break them. Job number `count` is a stand-in for both ends of the queue: it has no duration,
 * and the changeovers from it are those from the machine's present state.
 */
export class Costs {
  readonly count: number;
  readonly horizon: number;
  readonly duration: Float64Array;
  readonly earlyBefore: Float64Array;
  readonly due: Float64Array;
  readonly lateFee: Float64Array;
  readonly firstEnd: Float64Array;
  readonly deadline: Float64Array;
  /** No job pays a fee, so every cost is convex. */
  readonly convex: boolean;
  /** The mean changeover between two of the jobs' families. */
  readonly usualChangeover: number;
  /** Some changeovers have a cost of their own, or are forbidden. */
  readonly isPriced: boolean;
  /** The earliest of each job's cheapest ends. */
  private readonly idealEnd: Float64Array;
  private readonly earlyRate: Float64Array;
  private readonly lateRate: Float64Array;
  private readonly hasLimits: boolean;
  private readonly family: Int32Array;
  private readonly rowStart: Int32Array;
  private readonly changeovers: Float64Array;
  private readonly changeoverCosts: Float64Array;

  /** @param penalty Cost per unit of time outside a job's release and deadline, and of a forbidden change. */
  constructor(
    problem: Problem,
    private readonly penalty: number,
  ) {
    const { jobs, changeovers } = problem;
    const arrays = toJobArrays(problem);
    this.count = arrays.count;
    this.horizon = arrays.horizon;
    this.duration = Float64Array.of(...arrays.duration, 0);
    this.earlyBefore = arrays.earlyBefore.map((time, job) => (arrays.earlyRate[job] > 0 ? time : 0));
    this.due = arrays.due;
    this.earlyRate = arrays.earlyRate;
    this.lateRate = arrays.lateRate;
    this.lateFee = arrays.lateFee;
    this.firstEnd = arrays.release.map((release, job) => release + arrays.duration[job]);
    this.deadline = arrays.deadline;
    this.idealEnd = this.firstEnd.map((end, job) => Math.max(end, Math.min(this.earlyBefore[job], this.deadline[job])));
    this.convex = arrays.lateFee.every((fee) => fee === 0);
    this.hasLimits = jobs.some((job) => job.release > 0 || job.deadline < arrays.horizon);

    const families = [...new Set(jobs.map((job) => job.family))];
    const rows = [...families.map((from) => changeovers?.between[from]), changeovers?.initial];
    this.family = Int32Array.of(...jobs.map((job) => families.indexOf(job.family)), families.length);
    this.rowStart = this.family.map((family) => family * rows.length);
    const times = new Float64Array(rows.length ** 2);
    rows.forEach((row, from) =>
      families.forEach((family, to) => (times[from * rows.length + to] = row?.[family] ?? 0)),
    );
    this.changeovers = times.map((time) => (time < Infinity ? time : 0));
    this.changeoverCosts = times.map((time) => (changeovers ? costOfChange(changeovers, time, penalty) : 0));
    this.isPriced = this.changeoverCosts.some((cost) => cost > 0);
    this.usualChangeover = this.changeovers.reduce((sum, time) => sum + time) / families.length ** 2;
  }

  changeover(from: number, to: number): number {
    return this.changeovers[this.rowStart[from] + this.family[to]];
  }

  changeoverCost(from: number, to: number): number {
    return this.changeoverCosts[this.rowStart[from] + this.family[to]];
  }

  at(job: number, end: number): number {
    const lateness = end - this.due[job];
    const cost =
      lateness > 0
        ? lateness * this.lateRate[job] + this.lateFee[job]
        : end < this.earlyBefore[job]
          ? (this.earlyBefore[job] - end) * this.earlyRate[job]
          : 0;
    return this.hasLimits ? cost + this.penaltyAt(job, end) : cost;
  }

  leastBetween(job: number, earliest: number, latest: number): number {
    const ideal = this.idealEnd[job];
    return this.at(job, ideal < earliest ? earliest : ideal > latest ? latest : ideal);
  }

  /** The change in cost from `end` to `end + 1`, without any fee. */
  slopeAfter(job: number, end: number): number {
    const rate = end >= this.due[job] ? this.lateRate[job] : end < this.earlyBefore[job] ? -this.earlyRate[job] : 0;
    if (!this.hasLimits) return rate;
    return rate + (end >= this.deadline[job] ? this.penalty : 0) - (end < this.firstEnd[job] ? this.penalty : 0);
  }

  private penaltyAt(job: number, end: number): number {
    if (end > this.deadline[job]) return this.penalty * (end - this.deadline[job]);
    return end < this.firstEnd[job] ? this.penalty * (this.firstEnd[job] - end) : 0;
  }
}

/** Penalised costs can be too large to be exact, so a gain must stand clear of their rounding. */
export const leastGain = (cost: number): number => 0.5 + cost * 1e-10;
