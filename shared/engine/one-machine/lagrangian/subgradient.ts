/** A concave lower bound, as a function of multipliers or prices. */
export interface DualFunction {
  readonly point: Float64Array;
  /** A subgradient at the last point evaluated. */
  readonly slope: Float64Array;
  /** Elementary steps spent so far. */
  readonly work: number;
  /** The bound at `point`, which it may first move to the nearest point allowed. */
  evaluate(): number;
}

/** Turns a direction into a better-conditioned move, in place, by a symmetric positive map. */
export type Precondition = (direction: Float64Array) => void;

/** The pace is the step as a share of the distance to the target. It rises on success and falls on two failures. */
const FIRST_PACE = 0.25;
const FASTER = 1.15;
const SLOWER = 0.93;

/** Subgradient ascent along the bisector of the new subgradient and the last direction (Sherali and Ulular). */
export class Subgradient {
  private best = -Infinity;
  private readonly bestPoint: Float64Array;
  private readonly direction: Float64Array;
  /** The direction and the slope, preconditioned. */
  private readonly heading: Float64Array;
  private readonly slopeHeading: Float64Array;
  private readonly history: number[] = [];
  private pace = FIRST_PACE;
  private failures = 0;

  constructor(
    private readonly dual: DualFunction,
    private readonly precondition: Precondition,
  ) {
    this.bestPoint = dual.point.slice();
    this.direction = new Float64Array(dual.slope.length);
    this.heading = this.direction.slice();
    this.slopeHeading = this.direction.slice();
  }

  get iterations(): number {
    return this.history.length;
  }

  /** Evaluates the present point, and returns its bound. */
  measure(): number {
    const value = this.dual.evaluate();
    if (value > this.best) {
      this.best = value;
      this.bestPoint.set(this.dual.point);
      this.pace = Math.min(2, this.pace * FASTER);
      this.failures = 0;
    } else if (++this.failures >= 2) {
      this.pace *= SLOWER;
      this.failures = 0;
    }
    this.history.push(this.best);
    return value;
  }

  /** Moves on from the point just measured, by a step in proportion to its distance from `target`. */
  move(target: number): void {
    const { direction, heading, slopeHeading } = this;
    const { point, slope } = this.dual;
    slopeHeading.set(slope);
    this.precondition(slopeHeading);
    const slopeSquare = dot(slope, slopeHeading);
    if (slopeSquare === 0) return;
    heading.set(direction);
    this.precondition(heading);
    const lastSquare = dot(direction, heading);
    let deflection = lastSquare > 0 ? Math.sqrt(slopeSquare / lastSquare) : 0;
    // Opposite directions would cancel.
    if (deflection * dot(slope, heading) < -0.999 * slopeSquare) deflection = 0;
    for (let index = 0; index < slope.length; index++) {
      direction[index] = slope[index] + deflection * direction[index];
      heading[index] = slopeHeading[index] + deflection * heading[index];
    }
    const step = (this.pace * (target - this.best)) / dot(direction, heading);
    for (let index = 0; index < slope.length; index++) point[index] += step * heading[index];
  }

  /** Whether the last `span` iterations gained less than `share`, both of the bound and of its distance to `target`. */
  hasStalled(target: number, span: number, share: number): boolean {
    const earlier = this.history[this.history.length - 1 - span];
    return earlier !== undefined && this.best - earlier <= share * Math.min(target - earlier, Math.abs(earlier));
  }

  returnToBest(): void {
    this.dual.point.set(this.bestPoint);
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
