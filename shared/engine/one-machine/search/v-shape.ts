import { toJobArrays, type JobArrays } from '../job-arrays';
import { firstComplication } from '../methods/complications';
import type { Problem } from '../../problem';

export const [EARLY, LATE, ACROSS] = [0, 1, 2];

export function isVShaped(problem: Problem): boolean {
  const { due } = problem.jobs[0];
  return (
    problem.goal === 'jit' &&
    !problem.noIdle &&
    due > 0 &&
    due < Infinity &&
    problem.jobs.every((job) => job.due === due && job.earlyBefore === due) &&
    firstComplication(problem, ['changeovers', 'releases', 'deadlines', 'after', 'fees']) === undefined
  );
}

/** The jobs on one side of the due date, in order of rising duration ÷ rate away from it. */
class Side {
  /** The cost of these jobs if they touch the due date, their total duration, and their total rate. */
  cost = 0;
  length = 0;
  totalRate = 0;
  readonly outward: number[];
  private readonly rank: Int32Array;
  /** Fenwick trees over the ranks. */
  private readonly durationSums: Float64Array;
  private readonly rateSums: Float64Array;

  constructor(
    private readonly duration: Float64Array,
    private readonly rate: Float64Array,
    private readonly paysOwnDuration: boolean,
  ) {
    const ratio = duration.map((time, job) => (time === 0 ? 0 : Math.min(time / rate[job], Number.MAX_VALUE)));
    this.outward = [...duration.keys()].sort((a, b) => ratio[a] - ratio[b]);
    this.rank = new Int32Array(duration.length);
    this.outward.forEach((job, index) => (this.rank[job] = index + 1));
    this.durationSums = new Float64Array(duration.length + 1);
    this.rateSums = new Float64Array(duration.length + 1);
  }

  /** What the job adds to the cost: it waits for the jobs nearer the due date, and holds up those further out. */
  share(job: number, isHere: boolean): number {
    let nearer = this.paysOwnDuration ? this.duration[job] : 0;
    let further = this.totalRate - (isHere ? this.rate[job] : 0);
    for (let node = this.rank[job] - 1; node > 0; node &= node - 1) {
      nearer += this.durationSums[node];
      further -= this.rateSums[node];
    }
    return nearer * this.rate[job] + further * this.duration[job];
  }

  /** The part of two jobs' shares that is due to each other. */
  overlap(one: number, other: number): number {
    return Math.min(this.duration[one] * this.rate[other], this.duration[other] * this.rate[one]);
  }

  /** Adds the job if `sign` is 1, and removes it if that is -1. */
  change(job: number, sign: number): void {
    this.cost += sign * this.share(job, sign < 0);
    this.length += sign * this.duration[job];
    this.totalRate += sign * this.rate[job];
    for (let node = this.rank[job]; node < this.rateSums.length; node += node & -node) {
      this.durationSums[node] += sign * this.duration[job];
      this.rateSums[node] += sign * this.rate[job];
    }
  }
}

/**
 * A plan for one common due date. Some best plan is V-shaped, so it is fixed by which jobs are early, which are late,
 * and the one between them, which may run across the due date. A move is priced and made in O(log n).
 */
export class VShape {
  readonly sideOf: Uint8Array;
  private readonly jobs: JobArrays;
  private readonly early: Side;
  private readonly late: Side;
  /** The job between the two sides. */
  across = 0;

  /** Starts with no job early. */
  constructor(problem: Problem) {
    this.jobs = toJobArrays(problem);
    const { count, duration, earlyRate, lateRate } = this.jobs;
    this.early = new Side(duration, earlyRate, false);
    this.late = new Side(duration, lateRate, true);
    this.sideOf = new Uint8Array(count).fill(ACROSS);
    for (let job = 1; job < count; job++) this.move(job, LATE);
  }

  get cost(): number {
    return this.price(this.across, ACROSS, this.across, ACROSS);
  }

  /**
   * The cost if two jobs went to these sides, or Infinity if the early jobs would not fit. To move one job, give the
   * job across the due date as the other. Exactly one job must end up `ACROSS`.
   */
  price(one: number, oneSide: number, other: number, otherSide: number): number {
    const { early, late, sideOf } = this;
    const { duration, due, earlyRate, lateRate } = this.jobs;
    const oneEarly = Number(oneSide === EARLY) - Number(sideOf[one] === EARLY);
    const otherEarly = Number(otherSide === EARLY) - Number(sideOf[other] === EARLY);
    const room = due[0] - early.length - oneEarly * duration[one] - otherEarly * duration[other];
    if (room < 0) return Infinity;
    const oneLate = Number(oneSide === LATE) - Number(sideOf[one] === LATE);
    const otherLate = Number(otherSide === LATE) - Number(sideOf[other] === LATE);
    const across = oneSide === ACROSS ? one : otherSide === ACROSS ? other : this.across;
    const earlyRates = early.totalRate + oneEarly * earlyRate[one] + otherEarly * earlyRate[other];
    const lateRates = late.totalRate + oneLate * lateRate[one] + otherLate * lateRate[other] + lateRate[across];
    // Starting the middle job before the due date moves every job alike, so it is done fully or not at all.
    const pull = Math.min(room, duration[across]) * Math.max(0, lateRates - earlyRates);
    const sides = sideCost(early, one, oneEarly, other, otherEarly) + sideCost(late, one, oneLate, other, otherLate);
    return sides + duration[across] * lateRates - pull;
  }

  move(job: number, side: number): void {
    if (side === this.sideOf[job]) return;
    if (this.sideOf[job] !== ACROSS) (this.sideOf[job] === EARLY ? this.early : this.late).change(job, -1);
    if (side === ACROSS) this.across = job;
    else (side === EARLY ? this.early : this.late).change(job, 1);
    this.sideOf[job] = side;
  }

  sequence(sideOf: Uint8Array): number[] {
    const early = this.early.outward.filter((job) => sideOf[job] === EARLY);
    return [...early.reverse(), sideOf.indexOf(ACROSS), ...this.late.outward.filter((job) => sideOf[job] === LATE)];
  }
}

function sideCost(side: Side, one: number, oneSign: number, other: number, otherSign: number): number {
  let cost = side.cost + oneSign * otherSign * side.overlap(one, other);
  if (oneSign !== 0) cost += oneSign * side.share(one, oneSign < 0);
  if (otherSign !== 0) cost += otherSign * side.share(other, otherSign < 0);
  return cost;
}
