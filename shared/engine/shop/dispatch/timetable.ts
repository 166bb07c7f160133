import type { Sequences } from '../../outcome';
import { topologicalOrder } from '../../precedence';
import type { Mode, ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';

/** The jobs of a machine or of a tool's unit, by start. */
interface Lane {
  readonly jobs: number[];
  /** The place behind the last job that is not pinned. */
  tail: number;
}

/** Where a job fits: its place on its machine's lane, and on one lane for each tool. */
export interface Slot {
  readonly mode: Mode;
  readonly start: number;
  readonly end: number;
  readonly places: readonly (readonly [Lane, number])[];
}

/** Jobs at fixed times, with gaps that later ones may take. By job. */
export class Timetable {
  readonly start: Float64Array;
  readonly end: Float64Array;
  private readonly machineOf: Int32Array;
  private readonly turn: Int32Array;
  private placed = 0;
  private readonly clocks: WorkingTime[];
  private readonly machineLanes: Lane[];
  private readonly toolLanes: Lane[][];

  /** A job may go before the last `lookBack` jobs of a lane; with 0, only before pinned ones. */
  constructor(
    private readonly problem: ShopProblem,
    private readonly lookBack: number,
  ) {
    const { jobs, shop } = problem;
    [this.start, this.end] = [new Float64Array(jobs.length), new Float64Array(jobs.length)];
    [this.machineOf, this.turn] = [new Int32Array(jobs.length), new Int32Array(jobs.length)];
    const lane = (): Lane => ({ jobs: [], tail: 0 });
    this.clocks = shop.machines.map(({ calendar }) => workingTimeOf(shop.calendars[calendar]));
    this.machineLanes = shop.machines.map(lane);
    this.toolLanes = shop.toolCounts.map((count) => Array.from({ length: Math.min(count, jobs.length) }, lane));
  }

  /** The last job on the machine that is not pinned, or -1. */
  lastOn(machine: number): number {
    const { jobs, tail } = this.machineLanes[machine];
    return tail > 0 ? jobs[tail - 1] : -1;
  }

  freeAt(machine: number): number {
    const last = this.lastOn(machine);
    return last < 0 ? 0 : this.end[last];
  }

  /** When the job's release and the jobs that it waits for, which must be placed, let it start. */
  readyAt(job: number): number {
    const { release, after } = this.problem.jobs[job];
    const { lag } = this.problem.shop.operations[job];
    return after.reduce((time, earlier) => Math.max(time, this.end[earlier] + lag), release);
  }

  changeover(machine: number, from: number, to: number): number {
    const { jobs, shop } = this.problem;
    const { changeovers } = shop.machines[machine];
    return changeovers ? (from < 0 ? changeovers.initial : changeovers.between[jobs[from].family])[jobs[to].family] : 0;
  }

  /** The first slot from `ready` on. If every one needs a forbidden change: none, or the last when `isForced`. */
  firstSlot(job: number, mode: Mode, ready: number, isForced = false): Slot | undefined {
    const { machine, duration } = mode;
    const [clock, lane] = [this.clocks[machine], this.machineLanes[machine]];
    for (let place = this.firstPlace(lane, ready); place <= lane.jobs.length;) {
      const [before, behind] = [place > 0 ? lane.jobs[place - 1] : -1, lane.jobs.at(place)];
      let changeover = this.changeover(machine, before, job);
      if (changeover === Infinity && isForced && behind === undefined) changeover = 0;
      const onward = behind === undefined ? 0 : this.changeover(machine, job, behind);
      if (changeover + onward < Infinity) {
        const free = clock.after(before < 0 ? 0 : this.end[before], changeover);
        const start = clock.earliestStart(Math.max(ready, free), duration);
        const end = clock.after(start, duration);
        if (behind === undefined || clock.after(end, onward) <= this.start[behind]) {
          const places: [Lane, number][] = this.problem.shop.machines[machine].unlimited ? [] : [[lane, place]];
          ready = this.findTools(job, start, end, places);
          if (ready === start) return { mode, start, end, places };
          continue;
        }
      }
      place++;
    }
    return undefined;
  }

  place(job: number, { mode, start, end, places }: Slot): void {
    [this.start[job], this.end[job], this.machineOf[job], this.turn[job]] = [start, end, mode.machine, this.placed++];
    const isPinned = this.problem.shop.operations[job].pin !== undefined;
    for (const [lane, place] of places) {
      lane.jobs.splice(place, 0, job);
      if (!isPinned) lane.tail = Math.max(lane.tail, place) + 1;
    }
  }

  sequences(): Sequences {
    const { start, end, turn } = this;
    const rank = new Int32Array(start.length);
    [...start.keys()]
      .sort((a, b) => start[a] - start[b] || end[a] - end[b] || turn[a] - turn[b])
      .forEach((job, place) => (rank[job] = place));
    const order = topologicalOrder(this.problem, (job) => rank[job]);
    return { order, machines: order.map((job) => this.machineOf[job]) };
  }

  /** The first place in reach at which the next job ends after `time`. */
  private firstPlace({ jobs, tail }: Lane, time: number): number {
    let [low, high] = [Math.max(0, tail - this.lookBack), jobs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.end[jobs[middle]] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Adds a place for each tool and returns `start`; or a later time before which some tool is not to be had. */
  private findTools(job: number, start: number, end: number, places: [Lane, number][]): number {
    for (const tool of this.problem.shop.operations[job].tools) {
      let [soonest, latestFree] = [Infinity, -1];
      let best: [Lane, number] | undefined;
      for (const lane of this.toolLanes[tool]) {
        const place = this.firstPlace(lane, start);
        const [free, behind] = [place > 0 ? this.end[lane.jobs[place - 1]] : 0, lane.jobs.at(place)];
        if (free > start) soonest = Math.min(soonest, free);
        else if (behind !== undefined && this.start[behind] < end) soonest = Math.min(soonest, this.end[behind]);
        else if (free > latestFree) [best, latestFree] = [[lane, place], free];
      }
      if (!best) return soonest;
      places.push(best);
    }
    return start;
  }
}
