import { costAt, type JobArrays } from '../job-arrays';
import type { Run } from '../../method';
import { allowedEnds, type EndWindows } from '../lagrangian/end-windows';
import { BoundTarget } from '../lagrangian/bound-target';
import { boundByPrices } from '../lagrangian/price-bound';
import type { Remainder } from './expansion';

const CELLS = 1024;

/** Finds prices for machine time that make the whole problem's bound high. The run must have a plan. */
export function* findCompletionBound(
  jobs: JobArrays,
  occupied: Float64Array,
  changeoverRate: number,
  run: Run,
): Generator<void, Remainder, void> {
  const windows = allowedEnds(jobs);
  const leastCosts = occupied.map((time, job) => changeoverRate * (time - jobs.duration[job]));
  const offset = leastCosts.reduce((sum, cost) => sum + cost);
  const target = new BoundTarget(run, run.bestCost() + 1, offset);
  const { point } = yield* boundByPrices(jobs, occupied, windows, target, { span: 20, periodsPerJob: 2 });
  return new CompletionBound(
    jobs,
    occupied,
    leastCosts,
    windows,
    point.map((price) => Math.max(0, price)),
  );
}

/**
 * A bound on the cost of the jobs that are left when the machine comes free at some time. Each picks its own cheapest
 * end and pays for its machine time, and the price of all the time that is left is subtracted. This holds for any
 * prices that are not negative. Time is rounded down to one of a fixed number of cells, whatever its unit.
 */
class CompletionBound implements Remainder {
  private readonly cell: number;
  private readonly period: number;
  private readonly priceBefore: number[] = [0];
  /** `values[cell × jobs + job]`: the least cost and price of time of a job that takes the machine in that cell or later. */
  private readonly values: Float64Array;
  private readonly priceAfter: Float64Array;
  private readonly sums = new Float64Array(CELLS + 1);
  private readonly summedFor = new Int32Array(CELLS + 1);
  private left: readonly number[] = [];
  private stamp = 0;

  constructor(
    private readonly jobs: JobArrays,
    occupied: Float64Array,
    private readonly changeoverCosts: Float64Array,
    private readonly windows: EndWindows,
    private readonly prices: Float64Array,
  ) {
    this.cell = Math.max(1, Math.ceil(jobs.horizon / CELLS));
    this.period = Math.max(1, Math.ceil(jobs.horizon / Math.max(1, prices.length - 1)));
    for (const price of prices) this.priceBefore.push(Number(this.priceBefore.at(-1)) + price * this.period);
    const cells = Math.floor(jobs.horizon / this.cell) + 1;
    this.values = new Float64Array(cells * jobs.count).fill(Infinity);
    occupied.forEach((length, job) => this.tabulate(job, length));
    const wholePrice = this.priceUntil(jobs.horizon);
    const rounding =
      1e-11 * this.values.reduce((most, value) => (value > most && value < Infinity ? value : most), wholePrice);
    this.priceAfter = Float64Array.from(
      { length: cells },
      (_, cell) => wholePrice - this.priceUntil(cell * this.cell) + rounding,
    );
  }

  leave(left: readonly number[]): void {
    this.left = left;
    this.stamp++;
  }

  after(job: number, time: number): number {
    const cell = Math.floor(time / this.cell);
    const row = cell * this.jobs.count;
    const own = this.values[row + job];
    if (own === Infinity) return this.sum(row, job) - this.priceAfter[cell];
    if (this.summedFor[cell] !== this.stamp) {
      this.summedFor[cell] = this.stamp;
      this.sums[cell] = this.sum(row, -1);
    }
    return this.sums[cell] - own - this.priceAfter[cell];
  }

  private sum(row: number, except: number): number {
    const { left, values } = this;
    let sum = 0;
    for (let index = 0; index < left.length; index++) if (left[index] !== except) sum += values[row + left[index]];
    return sum;
  }

  /** Cost plus price is linear between the ends tried here. */
  private tabulate(job: number, length: number): void {
    const { jobs, values, cell, period } = this;
    const [first, last] = [Math.max(length, this.windows.earliest[job]), this.windows.latest[job]];
    const tryEnd = (end: number): void => {
      if (end < first || end > last) return;
      const at = Math.floor((end - length) / cell) * jobs.count + job;
      values[at] = Math.min(
        values[at],
        costAt(jobs, job, end) + this.changeoverCosts[job] + this.priceUntil(end) - this.priceUntil(end - length),
      );
    };
    [first, last, jobs.earlyBefore[job], jobs.due[job]].forEach(tryEnd);
    for (let time = 0; time <= last; time += cell) tryEnd(time + length);
    for (let time = 0; time <= last; time += period) [time, time + length].forEach(tryEnd);
    for (let at = values.length - 2 * jobs.count + job; at >= 0; at -= jobs.count) {
      values[at] = Math.min(values[at], values[at + jobs.count]);
    }
  }

  private priceUntil(time: number): number {
    const index = Math.min(Math.floor(time / this.period), this.prices.length - 1);
    return this.priceBefore[index] + (time - index * this.period) * this.prices[index];
  }
}
