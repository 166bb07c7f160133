/** A binary heap of job indices. */
export class JobHeap {
  private readonly jobs: number[] = [];

  constructor(private readonly comesFirst: (a: number, b: number) => boolean) {}

  get size(): number {
    return this.jobs.length;
  }

  peek(): number | undefined {
    return this.jobs[0];
  }

  clear(): void {
    this.jobs.length = 0;
  }

  push(job: number): void {
    const { jobs } = this;
    let slot = jobs.length;
    while (slot > 0 && this.comesFirst(job, jobs[(slot - 1) >> 1])) {
      jobs[slot] = jobs[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    jobs[slot] = job;
  }

  /** The heap must not be empty. */
  pop(): number {
    const { jobs } = this;
    const [first, last] = [jobs[0], jobs[jobs.length - 1]];
    jobs.pop();
    if (jobs.length === 0) return first;
    let slot = 0;
    for (let child = 1; child < jobs.length; child = 2 * slot + 1) {
      if (child + 1 < jobs.length && this.comesFirst(jobs[child + 1], jobs[child])) child++;
      if (!this.comesFirst(jobs[child], last)) break;
      jobs[slot] = jobs[child];
      slot = child;
    }
    jobs[slot] = last;
    return first;
  }
}
