import type { RatedJob } from './common-due';

/** A cost of `base + slope × t`, where t is the early work once the job is placed. */
export type Line = readonly [base: number, slope: number];

/**
 * The state of the programme. Jobs are placed one by one, each early or late; cheapest[t] is the least cost of those
 * placed so far when the early ones add up to t. Work is counted in `unit`, the durations' common divisor.
 */
export class SideTable {
  readonly cheapest: Float64Array;
  private readonly wentEarly: Uint8Array;

  constructor(
    private readonly jobs: readonly RatedJob[],
    private readonly unit: number,
    private readonly width: number,
  ) {
    this.cheapest = new Float64Array(width);
    this.wentEarly = new Uint8Array(jobs.length * width);
  }

  reset(): void {
    this.cheapest.fill(Infinity)[0] = 0;
  }

  /** Places `jobs[row]`, for early work from `least` to `most` only. Returns the number of cells filled. */
  place(row: number, [earlyBase, earlySlope]: Line, [lateBase, lateSlope]: Line, least: number, most: number): number {
    const { cheapest, wentEarly, unit, width } = this;
    const length = Math.min(this.jobs[row].duration / unit, width) | 0;
    const first = Math.min(Math.max(0, Math.ceil(least / unit)), width) | 0;
    const last = Math.min(Math.floor(most / unit), width - 1) | 0;
    const [earlyStep, lateStep, offset] = [earlySlope * unit, lateSlope * unit, row * width];
    // Downwards, so that cheapest[t − length] still holds the value from before this job.
    for (let t = last; t >= first; t--) {
      const ifLate = cheapest[t] + lateBase + lateStep * t;
      const ifEarly = t >= length ? cheapest[t - length] + earlyBase + earlyStep * t : Infinity;
      cheapest[t] = ifEarly < ifLate ? ifEarly : ifLate;
      wentEarly[offset + t] = ifEarly < ifLate ? 1 : 0;
    }
    return Math.max(0, last - first + 1);
  }

  /** The early work, `least` or more, with the least total once `extra` is added. */
  best(least: number, [base, slope]: Line): { earlyWork: number; cost: number } {
    const { cheapest, unit, width } = this;
    let [earlyWork, cost] = [0, Infinity];
    for (let t = Math.max(0, Math.ceil(least / unit)); t < width; t++) {
      const total = cheapest[t] + base + slope * unit * t;
      if (total < cost) [earlyWork, cost] = [t * unit, total];
    }
    return { earlyWork, cost };
  }

  /** Walks back through the placed rows, given from last to first, and sorts their jobs into the two sides. */
  sides(rows: readonly number[], earlyWork: number): { early: RatedJob[]; late: RatedJob[] } {
    const early: RatedJob[] = [];
    const late: RatedJob[] = [];
    let t = earlyWork / this.unit;
    for (const row of rows) {
      const isEarly = this.wentEarly[row * this.width + t] === 1;
      (isEarly ? early : late).push(this.jobs[row]);
      if (isEarly) t -= this.jobs[row].duration / this.unit;
    }
    return { early, late };
  }
}
