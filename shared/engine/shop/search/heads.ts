import { firstStartEndingFrom } from '../timing/sequence-graph';
import type { EndCosts } from './end-costs';
import type { Sequencing } from './sequencing';
import type { ShopArrays } from './shop-arrays';

/** Every node's earliest end in the present sequences. */
export class Heads {
  /** By node; 0 for a lane's head and `none`. */
  readonly end: Float64Array;
  readonly duration: Float64Array;
  /** From its release, pin or hold. */
  readonly notBefore: Float64Array;
  /** An open period of its machine, the last in which it ended. Within it, no calendar needs asking. */
  readonly opening: Float64Array;
  readonly closing: Float64Array;
  /** The work that the chosen modes take. */
  workload = 0;
  private readonly shop: ShopArrays;
  private readonly calendar: Int32Array;
  private readonly pin: Float64Array;
  private readonly release: Float64Array;

  constructor(
    private readonly sequencing: Sequencing,
    private readonly costs: EndCosts,
  ) {
    const { nodes, none, problem } = (this.shop = sequencing.shop);
    this.end = new Float64Array(none + 1);
    [this.duration, this.notBefore, this.opening] = [0, 1, 2].map(() => new Float64Array(nodes));
    this.closing = new Float64Array(nodes).fill(Infinity);
    this.calendar = new Int32Array(nodes).fill(-1);
    this.pin = Float64Array.from(problem.shop.operations, ({ pin }) => pin ?? -1);
    this.release = Float64Array.from(problem.jobs, ({ release }) => release);
  }

  /** Takes in the job's mode and hold. */
  fit(job: number): void {
    const { shop, sequencing } = this;
    const machine = sequencing.lane[job];
    const duration = shop.modeDuration[sequencing.mode[job]];
    this.workload += duration - this.duration[job];
    this.duration[job] = duration;
    if (this.calendar[job] !== shop.calendarOf[machine]) {
      this.calendar[job] = shop.calendarOf[machine];
      this.opening[job] = this.calendar[job] < 0 ? 0 : Infinity;
      this.closing[job] = Infinity;
    }
    let start = 0;
    if (this.pin[job] >= 0) {
      start = shop.openingFrom(machine, this.pin[job]);
      const lastEnd = Math.min(shop.problem.jobs[job].deadline, shop.clocks[machine].after(start, duration));
      this.costs.setLastEnd(job, lastEnd, this.end[job]);
    } else if (sequencing.heldUntil[job] > 0) {
      start = firstStartEndingFrom(shop.clocks[machine], sequencing.heldUntil[job], duration);
    }
    this.notBefore[job] = Math.max(this.release[job], start);
  }

  /** When the jobs that it waits for let the node start. */
  readyAt(node: number): number {
    const { first, items } = this.shop.predecessors;
    let ready = this.notBefore[node];
    for (let entry = first[node]; entry < first[node + 1]; entry++) {
      const time = this.end[items[entry]] + this.shop.lag[node];
      if (time > ready) ready = time;
    }
    return ready;
  }

  /** When its machine is free and changed over. */
  machineReadyAt(node: number): number {
    const free = this.end[this.sequencing.previous[node]];
    const changeover = this.sequencing.changeover[node];
    return changeover === 0 ? free : this.shop.workFrom(this.sequencing.lane[node], free, changeover);
  }

  startOf(node: number): number {
    const duration = this.duration[node];
    const start = this.end[node] - duration;
    if (duration === 0 || (start >= this.opening[node] && this.end[node] <= this.closing[node])) return start;
    return this.shop.workFrom(this.sequencing.lane[node], this.end[node], 1 - duration) - 1;
  }

  /** The working time of the node's machine from one time to another. */
  workBetween(node: number, from: number, to: number): number {
    if (Math.min(from, to) >= this.opening[node] && Math.max(from, to) <= this.closing[node]) return to - from;
    if (this.calendar[node] < 0) return to - from;
    const calendar = this.shop.calendars[this.calendar[node]];
    return calendar.workedAt(to) - calendar.workedAt(from);
  }

  /** From the ends of those that it waits for. */
  earliestEnd(node: number): number {
    const { shop } = this;
    let ready = this.readyAt(node);
    const free = this.machineReadyAt(node);
    if (free > ready) ready = free;
    for (let link = shop.firstToolLink[node]; link < shop.firstToolLink[node + 1]; link++) {
      const time = this.end[shop.owner[this.sequencing.previous[link]]];
      if (time > ready) ready = time;
    }
    return this.calendar[node] < 0 ? ready + this.duration[node] : this.endFrom(node, ready);
  }

  /** For a node whose machine has closed hours. */
  endFrom(node: number, ready: number): number {
    const duration = this.duration[node];
    if (duration === 0) return this.shop.clocks[this.sequencing.lane[node]].earliestStart(ready, 0);
    const calendar = this.shop.calendars[this.calendar[node]];
    const { opens, closes } = calendar;
    let period = calendar.byClock.periodOf(ready);
    let end = (ready > opens[period] ? ready : opens[period]) + duration;
    if (end > closes[period]) {
      end += opens[period + 1] - closes[period];
      if (end > closes[++period]) return calendar.endAt(calendar.workedAt(ready) + duration);
    }
    this.opening[node] = opens[period];
    this.closing[node] = closes[period];
    return end;
  }
}
