import type { Area } from '../compile/area';
import type { Ticks } from '../compile/axis';

/** The number of leading jobs that start before `time`. */
export function countBefore(jobs: readonly number[], start: readonly Ticks[], time: Ticks): number {
  let [low, high] = [0, jobs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (start[jobs[middle]] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Which jobs hold each tool when. It reads their times from the arrays that it is given. */
export class ToolHolders {
  /** By tool, in the order of their starts. */
  private readonly holders: number[][];
  private readonly longestHold: Ticks[];

  constructor(
    private readonly area: Area,
    private readonly start: readonly Ticks[],
    private readonly end: readonly Ticks[],
  ) {
    this.holders = area.tools.map(() => []);
    this.longestHold = area.tools.map(() => 0);
  }

  add(job: number): void {
    for (const tool of this.area.jobs[job].tools) {
      this.holders[tool].splice(countBefore(this.holders[tool], this.start, this.start[job]), 0, job);
      this.longestHold[tool] = Math.max(this.longestHold[tool], this.end[job] - this.start[job]);
    }
  }

  remove(job: number): void {
    for (const tool of this.area.jobs[job].tools) this.holders[tool].splice(this.holders[tool].indexOf(job), 1);
  }

  during(tool: number, from: Ticks, to: Ticks): number[] {
    const { start, end } = this;
    const holders = this.holders[tool];
    return holders
      .slice(countBefore(holders, start, from - this.longestHold[tool]), countBefore(holders, start, to))
      .filter((job) => end[job] > from);
  }

  /** The holders of one of the job's tools, if they leave none free at some moment of this time. */
  inTheWay(job: number, from: Ticks, to: Ticks): number[] | undefined {
    const { start, end } = this;
    for (const tool of this.area.jobs[job].tools) {
      const holders = this.during(tool, from, to);
      if (holders.length < this.area.tools[tool].count) continue;
      const countAt = (time: Ticks): number =>
        holders.filter((other) => start[other] === time || (start[other] < time && time < end[other])).length;
      if (holders.some((other) => countAt(Math.max(from, start[other])) >= this.area.tools[tool].count)) return holders;
    }
    return undefined;
  }
}
