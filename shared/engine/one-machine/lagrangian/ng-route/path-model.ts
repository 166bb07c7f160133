import { isPinned, type Problem } from '../../../problem';
import { changeoverRate } from '../../changeovers';
import type { JobArrays } from '../../job-arrays';
import type { EndWindows } from '../end-windows';

/**
 * The problem in ticks of `tick` time units, with every job kept. With longer ticks than 1, lengths round down and a tick
 * costs the least of its ends, so every real plan fits at no more than its real cost.
 */
export class PathModel {
  readonly count: number;
  readonly mayWait: boolean;
  /** Where the machine may not wait, the ticks that rounding can still put before a job. */
  readonly slip: number;
  readonly duration: Int32Array;
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly horizon: number;
  /** No plan ends before this tick. */
  readonly leastFinish: number;
  readonly families: number;
  readonly family: Int32Array;
  readonly members: Int32Array[];
  /** `[from * families + to]`, past the horizon if it cannot be. The row after the last family is the present state. */
  readonly changeover: Int32Array;
  readonly changeoverCost: Float64Array;
  /** By the tick of a job's end: the first tick at which it can start without running into a pinned job. */
  readonly clearFrom: Int32Array;
  readonly isPinned: Uint8Array;
  readonly lastOnTime: Int32Array;
  readonly meanDuration: number;
  /** The longest job or changeover. */
  readonly longestArc: number;
  /** The most that moving every job by a tick can cost, without fees. */
  readonly dearestTick: number;
  /** By family: the most time, and the most cost, that a change saves by going through it. */
  readonly detourSavings: readonly { time: number; cost: number }[];

  constructor(
    problem: Problem,
    readonly jobs: JobArrays,
    windows: EndWindows,
    readonly tick: number,
  ) {
    const ticks = (time: number): number => Math.floor(time / tick);
    const all = [...problem.jobs.keys()];
    this.count = all.length;
    const gainsByWaiting = all.some((job) => jobs.release[job] > 0 || jobs.earlyRate[job] > 0);
    this.mayWait = gainsByWaiting ? !problem.noIdle : tick > 1;
    this.slip = this.mayWait || tick === 1 ? 0 : problem.changeovers ? 2 : 1;
    this.duration = Int32Array.from(jobs.duration, ticks);
    this.earliest = Int32Array.from(windows.earliest, ticks);
    this.latest = Int32Array.from(windows.latest, ticks);
    this.horizon = this.latest.reduce((last, end) => Math.max(last, end));
    this.leastFinish = Math.min(this.horizon, ticks(jobs.duration.reduce((sum, duration) => sum + duration)));

    const { changeovers = { initial: [0], between: [[0]] } } = problem;
    const familyOf = (job: number): number => (problem.changeovers ? problem.jobs[job].family : 0);
    const used = [...new Set(all.map(familyOf))];
    this.families = used.length;
    this.family = Int32Array.from(all, (job) => used.indexOf(familyOf(job)));
    this.members = used.map((_, family) => Int32Array.from(all.filter((job) => this.family[job] === family)));
    const times = [...used.map((from) => changeovers.between[from]), changeovers.initial].flatMap((row, from) =>
      used.map((family, to) => (from === to && this.members[to].length === 1 ? Infinity : row[family])),
    );
    this.changeover = Int32Array.from(times, (time) => Math.min(ticks(time), this.horizon + 1));
    this.changeoverCost = Float64Array.from(times, (time) => (time < Infinity ? time * changeoverRate(problem) : 0));

    this.detourSavings = used.map((_, family) => this.savingsThrough(family));
    this.lastOnTime = Int32Array.from(jobs.due, (due) => Math.max(-1, Math.min(ticks(due), this.horizon)));
    this.meanDuration = this.duration.reduce((sum, time) => sum + time) / this.count;
    const arcs = [...this.duration, ...this.changeover].filter((time) => time <= this.horizon);
    this.longestArc = arcs.reduce((most, time) => Math.max(most, time), 0);
    this.dearestTick = tick * all.reduce((sum, job) => sum + Math.max(jobs.earlyRate[job], jobs.lateRate[job]), 1);

    this.isPinned = Uint8Array.from(problem.jobs, (job) => Number(isPinned(job)));
    this.clearFrom = new Int32Array(this.horizon + 1);
    const pins = problem.jobs.filter(isPinned).sort((a, b) => a.deadline - b.deadline);
    for (const { release, deadline } of pins) this.clearFrom.fill(ticks(deadline), ticks(release) + 1);
  }

  cost(job: number, end: number): number {
    const { jobs, tick } = this;
    const late = end * tick - jobs.due[job];
    if (late > 0) return late * jobs.lateRate[job] + jobs.lateFee[job];
    const early = jobs.earlyBefore[job] - (end * tick + tick - 1);
    return early > 0 ? early * jobs.earlyRate[job] : 0;
  }

  private savingsThrough(via: number): { time: number; cost: number } {
    const { families, changeover, changeoverCost, horizon } = this;
    const most = { time: 0, cost: 0 };
    for (let from = 0; from <= families; from++) {
      for (let to = 0; to < families; to++) {
        if (from === to && this.members[to].length === 1) continue;
        const direct = from * families + to;
        const first = from * families + via;
        const second = via * families + to;
        if (changeover[first] > horizon || changeover[second] > horizon) continue;
        const directTime = changeover[direct] > horizon ? Infinity : changeover[direct];
        most.time = Math.max(most.time, directTime - changeover[first] - changeover[second]);
        most.cost = Math.max(most.cost, changeoverCost[direct] - changeoverCost[first] - changeoverCost[second]);
      }
    }
    return most;
  }
}
