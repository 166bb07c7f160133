import type { OpenPeriods } from '../../shop-problem';

const BUCKETS_PER_PERIOD = 4;

/** Finds the period of a time in constant time, from a table of the first period in each stretch of equal length. */
class PeriodTable {
  private readonly firstPeriod: Int32Array;
  private readonly bucketsPerUnit: number;
  private readonly lastStart: number;

  /** `ends` rise, and the last is Infinity. */
  constructor(private readonly ends: Float64Array) {
    this.lastStart = ends.length > 1 ? ends[ends.length - 2] : 0;
    this.firstPeriod = new Int32Array(BUCKETS_PER_PERIOD * ends.length + 1);
    this.bucketsPerUnit = (this.firstPeriod.length - 1) / (this.lastStart + 1);
    for (let bucket = 0, period = 0; bucket < this.firstPeriod.length; bucket++) {
      while (ends[period] < bucket / this.bucketsPerUnit - 1) period++;
      this.firstPeriod[bucket] = period;
    }
  }

  /** The first period that ends after `time`. */
  periodOf(time: number): number {
    if (time >= this.lastStart) return this.ends.length - 1;
    let period = this.firstPeriod[(time * this.bucketsPerUnit) | 0];
    while (this.ends[period] <= time) period++;
    return period;
  }
}

/** The two conversions of `WorkingTime` that a search makes millions of times a second. Times are from 0 on. */
export class CalendarIndex {
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  /** The closed time before each period. */
  private readonly closedBefore: Float64Array;
  readonly byClock: PeriodTable;
  private readonly byWork: PeriodTable;

  constructor({ opens, closes }: OpenPeriods) {
    let closed = 0;
    this.opens = Float64Array.from(opens);
    this.closedBefore = this.opens.map((from, period) => (closed += from - (period > 0 ? closes[period - 1] : 0)));
    this.closes = Float64Array.from(closes);
    this.byClock = new PeriodTable(this.closes);
    this.byWork = new PeriodTable(this.closedBefore.map((before, period) => closes[period] - before));
  }

  workedAt(time: number): number {
    const period = this.byClock.periodOf(time);
    const opening = this.opens[period];
    return (time > opening ? time : opening) - this.closedBefore[period];
  }

  /** The first time at which so much has been worked. */
  endAt(worked: number): number {
    return worked > 0 ? worked + this.closedBefore[this.byWork.periodOf(worked - 1)] : worked;
  }
}
