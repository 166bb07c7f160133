import type { ParallelProblem } from './identical-machines';
import { costOfEnd, endLimits, type Path, type Paths } from './machine-paths';

/** Paths through time alone: any job may follow any other. O(nT) for a cheapest one. */
export class TimeNetwork implements Paths {
  readonly size: number;
  readonly leastLoad: number;
  readonly mostLoad: number;
  private readonly lastEnd: Int32Array;
  private readonly duration: Int32Array;
  /** By end, and then by job; Infinity where it cannot end. */
  private readonly costs: Float64Array;
  /** By time: the cheapest way there, and its last job. */
  private readonly forward: Float64Array;
  private readonly lastJob: Int32Array;

  constructor(readonly problem: ParallelProblem) {
    const { jobs } = problem;
    const { lastEnd, leastLoad, mostLoad } = endLimits(problem);
    [this.lastEnd, this.leastLoad, this.mostLoad] = [Int32Array.from(lastEnd), Math.max(0, leastLoad), mostLoad];
    this.duration = Int32Array.from(jobs, (job) => job.duration);
    this.size = jobs.length * (mostLoad + 1);
    this.costs = new Float64Array(this.size).fill(Infinity);
    jobs.forEach((job, index) => {
      for (let end = job.duration; end <= lastEnd[index]; end++)
        this.costs[end * jobs.length + index] = costOfEnd(job, end);
    });
    [this.forward, this.lastJob] = [new Float64Array(mostLoad + 1), new Int32Array(mostLoad + 1)];
  }

  cheapest(multipliers: Float64Array): Path | undefined {
    const { forward, lastJob, duration, costs } = this;
    const count = duration.length;
    let end = this.leastLoad;
    // forward[t] = least, over the jobs, of forward[t − duration] + cost at t − multiplier.
    for (let time = 1; time <= this.mostLoad; time++) {
      let least = Infinity;
      for (let job = 0; job < count; job++) {
        if (duration[job] > time) continue;
        const value = forward[time - duration[job]] + costs[time * count + job] - multipliers[job];
        if (value >= least) continue;
        least = value;
        lastJob[time] = job;
      }
      forward[time] = least;
      if (time > end && least < forward[end]) end = time;
    }
    if (forward[end] === Infinity) return undefined;
    const path = { jobs: [] as number[], ends: [] as number[], cost: 0 };
    for (; end > 0; end -= duration[lastJob[end]]) {
      path.jobs.push(lastJob[end]);
      path.ends.push(end);
      path.cost += costs[end * count + lastJob[end]];
    }
    return path;
  }

  /** By end: the jobs that end then on a path within `room` of the cheapest. */
  jobsWithin(multipliers: Float64Array, room: number): number[][] {
    const { forward, duration, costs, mostLoad, lastEnd } = this;
    this.cheapest(multipliers);
    const most = forward.subarray(this.leastLoad).reduce((a, b) => Math.min(a, b)) + room;
    const backward = forward.map((_, time) => (time < this.leastLoad ? Infinity : 0));
    const jobsAt = Array.from(forward, (): number[] => []);
    for (let end = mostLoad; end > 0; end--) {
      for (let job = 0; job < duration.length; job++) {
        const start = end - duration[job];
        if (start < 0 || end > lastEnd[job]) continue;
        const onward = costs[end * duration.length + job] - multipliers[job] + backward[end];
        if (onward < backward[start]) backward[start] = onward;
        if (forward[start] + onward <= most) jobsAt[end].push(job);
      }
    }
    return jobsAt;
  }
}
