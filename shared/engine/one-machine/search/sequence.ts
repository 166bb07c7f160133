import type { Order, Problem } from '../../problem';

/** A sequence that always obeys `after`. Jobs take positions 1 to `count`; the stand-in job `count` is at both ends. */
export class Sequence {
  readonly count: number;
  readonly jobs: Int32Array;
  readonly position: Int32Array;
  private readonly predecessors: readonly (readonly number[])[];
  private readonly successors: number[][];

  constructor(problem: Problem) {
    this.count = problem.jobs.length;
    this.jobs = new Int32Array(this.count + 2).fill(this.count);
    this.position = new Int32Array(this.count);
    this.predecessors = problem.jobs.map((job) => job.after);
    this.successors = problem.jobs.map(() => []);
    problem.jobs.forEach(({ after }, job) => after.forEach((earlier) => this.successors[earlier].push(job)));
  }

  copyOfJobs(): Int32Array {
    return this.jobs.slice(1, -1);
  }

  setJobs(jobs: Order): void {
    for (let index = 0; index < this.count; index++) this.place(jobs[index], index + 1);
  }

  /** Takes positions `from` up to `to` from a trial, which is laid out like `jobs`. */
  copy(trial: Int32Array, from: number, to: number): void {
    for (let position = from; position < to; position++) this.place(trial[position], position);
  }

  /** The last position that the block from `from` up to `to` may pass on its way to the right. */
  reachRight(from: number, to: number): number {
    let reach = this.count;
    for (let position = from; position < to; position++) {
      const successors = this.successors[this.jobs[position]];
      for (let index = 0; index < successors.length; index++) {
        const other = this.position[successors[index]];
        if (other >= to && other <= reach) reach = other - 1;
      }
    }
    return reach;
  }

  /** The first position that it may pass on its way to the left. */
  reachLeft(from: number, to: number): number {
    let reach = 1;
    for (let position = from; position < to; position++) {
      const predecessors = this.predecessors[this.jobs[position]];
      for (let index = 0; index < predecessors.length; index++) {
        const other = this.position[predecessors[index]];
        if (other < from && other >= reach) reach = other + 1;
      }
    }
    return reach;
  }

  maySwap(left: number, right: number): boolean {
    return this.reachRight(left, left + 1) >= right && this.reachLeft(right, right + 1) <= left;
  }

  swap(left: number, right: number): void {
    const job = this.jobs[left];
    this.place(this.jobs[right], left);
    this.place(job, right);
  }

  /** Writes to `trial` the jobs from `from` up to `to`, with the blocks before and after `middle` exchanged. */
  writeExchange(trial: Int32Array, from: number, middle: number, to: number): void {
    let target = from;
    for (let position = middle; position < to; position++) trial[target++] = this.jobs[position];
    for (let position = from; position < middle; position++) trial[target++] = this.jobs[position];
  }

  /** Writes to `trial` the jobs from `left` to `right`, with those two swapped. */
  writeSwap(trial: Int32Array, left: number, right: number): void {
    for (let position = left + 1; position < right; position++) trial[position] = this.jobs[position];
    trial[left] = this.jobs[right];
    trial[right] = this.jobs[left];
  }

  private place(job: number, position: number): void {
    this.jobs[position] = job;
    this.position[job] = position;
  }
}
