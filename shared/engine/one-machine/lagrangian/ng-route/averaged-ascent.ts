import type { Precondition } from '../subgradient';

/** The weights of the newest value in the running means of the direction, the point, and the level and norm. */
const DIRECTION_WEIGHT = 0.2;
const POINT_WEIGHT = 0.04;
const LEVEL_WEIGHT = 0.1;
/** A slope whose square is more than this many times the usual one is cut down to that. */
const STEEPEST = 4;
/** A step aims at least this share of the target above the present level. */
const LEAST_RISE = 0.05;
/** A multiplier moves in proportion to a job's mean cost plus this share of itself. */
const OWN_SCALE = 0.1;
const KERNEL_SHARE = 0.2;
/** A multiplier counts as 0 within this many of its swings, and of a job's mean costs. */
const NEAR_ZERO = 2.5;

/**
 * Subgradient ascent for values that are only estimates, so it never goes back to a best point. Steps follow the running
 * mean of the slopes, and the running mean of the points is the result.
 */
export class AveragedAscent {
  private readonly average: Float64Array;
  /** The running mean of the values. */
  level = 0;
  /** The running mean of each coordinate's distance from its average. */
  private readonly swing: Float64Array;
  private readonly direction: Float64Array;
  private readonly scale: Float64Array;
  private readonly heading: Float64Array;
  private readonly spread: Float64Array;
  private norm = 0;

  /** `kernel` acts on the first `jobs` coordinates. */
  constructor(
    readonly point: Float64Array,
    private readonly jobs: number,
    private readonly kernel: Precondition,
  ) {
    this.average = point.slice();
    this.swing = new Float64Array(point.length);
    [this.direction, this.scale, this.heading, this.spread] = [0, 0, 0, 0].map(() => new Float64Array(point.length));
  }

  /** `pace` is the step as a share of the distance to `target`. */
  move(value: number, slope: Float64Array, target: number, pace: number): void {
    const { point, average, direction, scale, heading, jobs } = this;
    for (let index = 0; index < point.length; index++) {
      scale[index] = Math.sqrt(target / jobs + (index < jobs ? OWN_SCALE * Math.abs(average[index]) : 0));
    }
    const square = this.precondition(slope);
    const usual = this.norm || square;
    if (usual === 0) return;
    this.level += (this.norm === 0 ? 1 : LEVEL_WEIGHT) * (Math.max(0, value) - this.level);
    this.norm = usual + LEVEL_WEIGHT * (Math.min(square, STEEPEST * usual) - usual);
    const damping = Math.min(1, Math.sqrt((STEEPEST * this.norm) / square));
    for (let index = 0; index < point.length; index++) {
      direction[index] += DIRECTION_WEIGHT * (damping * slope[index] - direction[index]);
    }
    this.precondition(direction);
    const step = (pace * Math.max(target - this.level, LEAST_RISE * target)) / this.norm;
    for (let index = 0; index < point.length; index++) {
      point[index] += step * heading[index];
      average[index] += POINT_WEIGHT * (point[index] - average[index]);
      this.swing[index] += POINT_WEIGHT * (Math.abs(point[index] - average[index]) - this.swing[index]);
    }
  }

  /** The average point. A job in a slack stretch swings about 0, and at 0 exactly no path gains by repeating it. */
  result(target: number): Float64Array {
    const { average, swing, jobs } = this;
    return average.map((value, index) =>
      index < jobs && Math.abs(value) < NEAR_ZERO * Math.min(swing[index], target / jobs) ? 0 : value,
    );
  }

  /** Leaves the result in `heading`, and returns its product with the vector. */
  private precondition(vector: Float64Array): number {
    const { scale, heading, spread } = this;
    for (let index = 0; index < vector.length; index++) spread[index] = heading[index] = scale[index] * vector[index];
    this.kernel(spread);
    let product = 0;
    for (let index = 0; index < vector.length; index++) {
      heading[index] = scale[index] * (heading[index] + KERNEL_SHARE * (spread[index] - heading[index]));
      product += heading[index] * vector[index];
    }
    return product;
  }
}
