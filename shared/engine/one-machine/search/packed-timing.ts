import { SequenceTiming } from './sequence-timing';

/** SequenceTiming on a machine that never waits, or has no reason to. */
export class PackedTiming extends SequenceTiming {
  readonly waits = false;

  protected findTimes(from: number): void {
    const { costs, end, costBefore, pressure } = this;
    const { jobs, count } = this.sequence;
    for (let position = from; position <= count; position++) {
      const job = jobs[position];
      end[position] = this.busyBefore[position + 1];
      costBefore[position + 1] = costBefore[position] + costs.at(job, end[position]);
    }
    for (let position = count; position > 0; position--) {
      pressure[position] = pressure[position + 1] + costs.slopeAfter(jobs[position], end[position]);
    }
    this.work += 2 * count;
  }

  protected priceJobs(trial: Int32Array, from: number, to: number, limit: number): number {
    const { costs, end, costBefore } = this;
    const { jobs, count } = this.sequence;
    let time = end[from - 1];
    let cost = costBefore[from];
    let previous = jobs[from - 1];
    for (let position = from; position < to; position++) {
      const job = trial[position];
      time += costs.changeover(previous, job) + costs.duration[job];
      cost += costs.at(job, time);
      previous = job;
    }
    this.work += to - from;
    if (to > count) return cost;

    const shift = time + costs.changeover(previous, jobs[to]) + costs.duration[jobs[to]] - end[to];
    // A convex cost lies above its tangent.
    const bound = cost + costBefore[count + 1] - costBefore[to] + shift * this.pressure[to];
    if (shift === 0 || (costs.convex && bound >= limit)) return bound;
    for (let position = to; position <= count; position++) cost += costs.at(jobs[position], end[position] + shift);
    this.work += count - to;
    return cost;
  }
}
