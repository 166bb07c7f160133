/** For each place: the cheapest path, the job at its open end, and the cheapest path with another job there. */
export class PathLabels {
  readonly values: Float64Array;
  readonly job: Int32Array;

  constructor(size: number) {
    this.values = new Float64Array(2 * size);
    this.job = new Int32Array(size);
  }

  clear(size = this.job.length): void {
    this.values.fill(Infinity, 0, 2 * size);
    this.job.fill(-1, 0, size);
  }

  reset(at: number): void {
    this.values[2 * at] = this.values[2 * at + 1] = Infinity;
    this.job[at] = -1;
  }

  move(from: number, to: number): void {
    this.values[2 * to] = this.values[2 * from];
    this.values[2 * to + 1] = this.values[2 * from + 1];
    this.job[to] = this.job[from];
  }

  /** The cheapest path that `job` may continue. */
  avoiding(at: number, job: number): number {
    return this.values[2 * at + (this.job[at] === job ? 1 : 0)];
  }

  add(at: number, value: number, job: number): void {
    const { values } = this;
    if (value < values[2 * at]) {
      if (this.job[at] !== job) values[2 * at + 1] = values[2 * at];
      values[2 * at] = value;
      this.job[at] = job;
    } else if (value < values[2 * at + 1] && this.job[at] !== job) values[2 * at + 1] = value;
  }

  merge(at: number, other: PathLabels, from: number, cost = 0): void {
    this.add(at, other.values[2 * from] + cost, other.job[from]);
    this.add(at, other.values[2 * from + 1] + cost, ANOTHER_JOB);
  }
}

const ANOTHER_JOB = -2;
