import type { Costs } from './costs';
import type { Sequence } from './sequence';

/** The cheapest timing of a sequence, and the exact price of a change to it. Arrays are indexed by position. */
export abstract class SequenceTiming {
  /** The machine may wait, so a moved job has some choice of when to run. */
  abstract readonly waits: boolean;
  readonly end: Float64Array;
  /** The cost of all jobs before this position. */
  readonly costBefore: Float64Array;
  /** What a unit of time is worth just before this position: the rate at which a delay there raises the cost. */
  readonly pressure: Float64Array;
  /** The changeover just before this position. */
  readonly changeover: Float64Array;
  /** What that changeover costs. */
  readonly changeoverCost: Float64Array;
  /** The durations and changeovers of all jobs before this position. */
  readonly busyBefore: Float64Array;
  /** The fees, before this position, of jobs that are so little late that one move might save them. */
  readonly nearFeesBefore: Float64Array;
  /** Work done, in steps of a few nanoseconds. */
  work = 0;
  private readonly feeReach: number;
  private allChangeoverCosts = 0;

  constructor(
    protected readonly costs: Costs,
    protected readonly sequence: Sequence,
  ) {
    this.end = new Float64Array(costs.count + 2);
    this.costBefore = new Float64Array(costs.count + 2);
    this.pressure = new Float64Array(costs.count + 2);
    this.changeover = new Float64Array(costs.count + 2);
    this.changeoverCost = new Float64Array(costs.count + 2);
    this.busyBefore = new Float64Array(costs.count + 2);
    this.nearFeesBefore = new Float64Array(costs.count + 2);
    this.feeReach = Math.max(...costs.duration) + 2 * costs.usualChangeover;
  }

  get cost(): number {
    return this.costBefore[this.costs.count + 1] + this.allChangeoverCosts;
  }

  /** Catches up with a change to the sequence from position `from` up to `to`. */
  retime(from: number, to: number): void {
    const { costs, changeover, busyBefore, nearFeesBefore, end } = this;
    const { jobs, count } = this.sequence;
    for (let position = from; position <= to; position++) {
      changeover[position] = costs.changeover(jobs[position - 1], jobs[position]);
    }
    for (let position = from; position <= count; position++) {
      busyBefore[position + 1] = busyBefore[position] + changeover[position] + costs.duration[jobs[position]];
    }
    if (costs.isPriced) this.repriceChangeovers(from, to);
    this.findTimes(from, to);
    for (let position = 1; !costs.convex && position <= count; position++) {
      const lateness = end[position] - costs.due[jobs[position]];
      const fee = lateness > 0 && lateness <= this.feeReach ? costs.lateFee[jobs[position]] : 0;
      nearFeesBefore[position + 1] = nearFeesBefore[position] + fee;
    }
  }

  /** How much more changeover time there would be if those positions held the jobs of `trial`. */
  addedChangeovers(trial: Int32Array, from: number, to: number): number {
    const { jobs } = this.sequence;
    let added = this.costs.changeover(trial[to - 1], jobs[to]) - this.changeover[to];
    for (let position = from; position < to; position++) {
      const previous = position > from ? trial[position - 1] : jobs[from - 1];
      added += this.costs.changeover(previous, trial[position]) - this.changeover[position];
    }
    return added;
  }

  /** The cost if those positions held the jobs of `trial`. If it is `limit` or more, any such number may do. */
  price(trial: Int32Array, from: number, to: number, limit: number): number {
    const { costs, changeoverCost } = this;
    if (!costs.isPriced) return this.priceJobs(trial, from, to, limit);
    const { jobs } = this.sequence;
    let cost = this.allChangeoverCosts + costs.changeoverCost(trial[to - 1], jobs[to]) - changeoverCost[to];
    for (let position = from, previous = jobs[from - 1]; position < to; previous = trial[position++]) {
      cost += costs.changeoverCost(previous, trial[position]) - changeoverCost[position];
    }
    return cost >= limit ? cost : cost + this.priceJobs(trial, from, to, limit - cost);
  }

  private repriceChangeovers(from: number, to: number): void {
    const { costs, changeoverCost } = this;
    const { jobs, count } = this.sequence;
    for (let position = from; position <= to; position++) {
      changeoverCost[position] = costs.changeoverCost(jobs[position - 1], jobs[position]);
    }
    let sum = 0;
    for (let position = 1; position <= count; position++) sum += changeoverCost[position];
    this.allChangeoverCosts = sum;
  }

  /** As `price`, without what the changeovers themselves cost. */
  protected abstract priceJobs(trial: Int32Array, from: number, to: number, limit: number): number;

  /** Fills in `end`, `costBefore` and `pressure`. */
  protected abstract findTimes(from: number, to: number): void;
}
