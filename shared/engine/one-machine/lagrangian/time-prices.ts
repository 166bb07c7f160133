import { costAt, leastCostWithin, type JobArrays } from '../job-arrays';
import type { DualFunction, Precondition } from './subgradient';
import type { EndWindows } from './end-windows';
import { LinkedEnds, type LinkForest } from './linked-ends';
import { PriceScan } from './price-scan';

const SMOOTHING_PERIODS = 8;

/**
 * The Lagrangian relaxation of the machine's capacity. Time has a price per unit, constant within each of a few equal
 * periods; every job then picks its own cheapest end, overlaps allowed, and the price of the whole horizon is
 * subtracted. Only the prices are coarse, never the jobs, so the bound is true for any prices that are not negative.
 */
export class TimePrices implements DualFunction {
  readonly point: Float64Array;
  readonly slope: Float64Array;
  /** Each job's least cost and price of time, if it chose alone. */
  readonly jobValues: Float64Array;
  work = 0;
  readonly period: number;
  /** The price of the time from 0 to the start of each period. */
  private readonly priceBefore: Float64Array;
  readonly cheapestEnd: Float64Array;
  private readonly linked: LinkedEnds;
  /** What the links added to the last evaluation. */
  linkCost = 0;

  /** `occupied` is the least machine time that each job takes, with its changeover. */
  constructor(
    private readonly jobs: JobArrays,
    private readonly occupied: Float64Array,
    private readonly windows: EndWindows,
    periods: number,
    coarser?: TimePrices,
    forest: LinkForest = [],
  ) {
    this.period = Math.max(1, Math.ceil(jobs.horizon / periods));
    const size = Math.floor(jobs.horizon / this.period) + 1;
    this.point = new Float64Array(size);
    this.slope = new Float64Array(size);
    this.priceBefore = new Float64Array(size);
    this.linked = new LinkedEnds(forest, jobs, occupied, this.period, size);
    this.jobValues = new Float64Array(jobs.count);
    this.cheapestEnd = coarser?.cheapestEnd ?? windows.earliest.slice();
    if (coarser) this.point.forEach((_, index) => (this.point[index] = coarser.priceAround(index + 0.5, this.period)));
  }

  get isFinest(): boolean {
    return this.period === 1;
  }

  evaluate(): number {
    const { point: prices, slope, priceBefore, period, jobs } = this;
    for (let index = 0, sum = 0; index < prices.length; index++) {
      prices[index] = Math.max(0, prices[index]);
      priceBefore[index] = sum;
      sum += prices[index] * period;
      slope[index] = -Math.min(period, jobs.horizon - index * period);
    }
    const scan = new PriceScan(jobs, period, priceBefore, prices);
    let total = 0;
    for (let job = 0; job < jobs.count; job++) {
      this.chooseEnd(job, scan);
      total += this.jobValues[job];
    }
    total += this.linkCost = this.keepLinks();
    if (total === Infinity) return total;
    for (let job = 0; job < jobs.count; job++)
      this.book(this.cheapestEnd[job] - this.occupied[job], this.cheapestEnd[job]);
    for (let index = 0; index < prices.length; index++) if (prices[index] === 0 && slope[index] < 0) slope[index] = 0;
    const wholePrice = this.priceUntil(jobs.horizon);
    // More than all the rounding in the sums above.
    return total - wholePrice - 16 * Number.EPSILON * (jobs.count + 1) * (total + wholePrice);
  }

  /** Jobs move by differences between prices, so a crowded period should lift its neighbours too. */
  readonly smooth: Precondition = (direction) => {
    const keep = Math.exp(-1 / SMOOTHING_PERIODS);
    const { point: prices, slope } = this;
    for (let index = 0, carried = 0; index < direction.length; index++) {
      direction[index] = carried = prices[index] > 0 || slope[index] > 0 ? direction[index] + keep * carried : 0;
    }
    for (let index = direction.length - 1, carried = 0; index >= 0; index--) {
      direction[index] = carried = prices[index] > 0 || slope[index] > 0 ? direction[index] + keep * carried : 0;
    }
  };

  /** Drops the ends that would raise the bound of the last evaluation by more than `room`. */
  narrowWindows(room: number): void {
    const { earliest, latest } = this.windows;
    for (let job = 0; job < this.jobs.count; job++) {
      const limit = this.jobValues[job] + room + this.linkCost;
      const end = this.cheapestEnd[job];
      earliest[job] = this.firstAffordable(job, earliest[job], end, limit);
      latest[job] = this.firstAffordable(job, latest[job], end, limit);
    }
  }

  /** After `evaluate`, by job and period of its end: amounts that any plan pays on top of that bound, added over its jobs. */
  regrets(): Float64Array[] {
    const { jobs, occupied, period, point, linked } = this;
    const isLinked = new Set(linked.forest.map(({ job }) => job));
    const lone = [...occupied.keys()].filter((job) => !isLinked.has(job));
    const forest = [...linked.forest, ...lone.map((job) => ({ job, parent: -1, precedesParent: false }))];
    const everyJob = new LinkedEnds(forest, jobs, occupied, period, point.length);
    everyJob.choose(this.windows, this.priceBefore, point, new Float64Array(jobs.count));
    return everyJob.regrets();
  }

  private keepLinks(): number {
    const { linked, point: prices } = this;
    if (linked.forest.length === 0) return 0;
    this.work += 8 * linked.forest.length * prices.length;
    const together = linked.choose(this.windows, this.priceBefore, prices, this.cheapestEnd);
    return linked.forest.reduce((added, { job }) => added - this.jobValues[job], together);
  }

  /** Walks from `from` towards `to`, skipping stretches in which even the least cost and the least price exceed `limit`. */
  private firstAffordable(job: number, from: number, to: number, limit: number): number {
    const direction = Math.sign(to - from);
    const stride = Math.ceil(this.period / 4);
    let end = from;
    while (Math.abs(to - end) > stride) {
      const low = direction > 0 ? end : end - stride;
      const high = low + stride;
      const leastCost = leastCostWithin(this.jobs, job, low, high);
      const corner = Math.min(high, Math.ceil(low / this.period) * this.period);
      const occupied = this.occupied[job];
      const startCorner = Math.min(high, Math.ceil((low - occupied) / this.period) * this.period + occupied);
      const leastPrice = Math.min(
        this.priceOf(job, low),
        this.priceOf(job, high),
        this.priceOf(job, corner),
        this.priceOf(job, startCorner),
      );
      if (leastCost + leastPrice <= limit) break;
      end += direction * stride;
    }
    return end;
  }

  /** Cost plus price is linear between the window's edges, the due date, and ends that put either edge on a period's. */
  private chooseEnd(job: number, scan: PriceScan): void {
    const { jobs, period, jobValues } = this;
    const occupied = this.occupied[job];
    let low = this.windows.earliest[job];
    let high = this.windows.latest[job];
    jobValues[job] = Infinity;
    this.tryEnd(job, Math.min(high, Math.max(low, this.cheapestEnd[job])));
    this.tryEnd(job, Math.min(high, Math.max(low, jobs.earlyBefore[job])));
    this.tryEnd(job, Math.min(high, Math.max(low, jobs.due[job])));
    this.tryEnd(job, low);
    this.tryEnd(job, high);
    // A price is never negative, so an end whose cost alone is above the least so far cannot win.
    if (jobs.earlyRate[job] > 0) low = Math.max(low, jobs.earlyBefore[job] - jobValues[job] / jobs.earlyRate[job] - 1);
    if (jobs.lateRate[job] > 0) high = Math.min(high, jobs.due[job] + jobValues[job] / jobs.lateRate[job] + 1);
    const endOnEdge = Math.ceil(low / period) * period;
    const startOnEdge = Math.ceil((low - occupied) / period) * period + occupied;
    if (endOnEdge <= high) this.tryEnd(job, scan.cheapestEnd(job, occupied, endOnEdge, high));
    if (startOnEdge <= high) this.tryEnd(job, scan.cheapestEnd(job, occupied, startOnEdge, high));
    this.work += 50 + Math.max(0, high - low) / period;
  }

  private tryEnd(job: number, end: number): void {
    const value = costAt(this.jobs, job, end) + this.priceOf(job, end);
    if (value >= this.jobValues[job]) return;
    this.jobValues[job] = value;
    this.cheapestEnd[job] = end;
  }

  private book(start: number, end: number): void {
    for (let index = Math.floor(start / this.period); index * this.period < end; index++) {
      this.slope[index] += Math.min(end, (index + 1) * this.period) - Math.max(start, index * this.period);
    }
  }

  private priceOf(job: number, end: number): number {
    return this.priceUntil(end) - this.priceUntil(end - this.occupied[job]);
  }

  private priceUntil(time: number): number {
    const index = Math.floor(time / this.period);
    return this.priceBefore[index] + (time - index * this.period) * this.point[index];
  }

  /** The price at `position × unit`, interpolated between the middles of the periods. */
  priceAround(position: number, unit: number): number {
    const last = this.point.length - 1;
    const place = Math.min(last, Math.max(0, (position * unit) / this.period - 0.5));
    const index = Math.floor(place);
    return this.point[index] + (place - index) * (this.point[Math.min(last, index + 1)] - this.point[index]);
  }
}
