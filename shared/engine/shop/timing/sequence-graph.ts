import type { Mode, ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';

/** Job `to` starts after `from` has ended, and after a lag by the clock or a changeover in its working time. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly lag: number;
  readonly changeover: number;
}

/** The first start at which a job of this duration does not end before `time`. */
export function firstStartEndingFrom(clock: WorkingTime, time: number, duration: number): number {
  if (time <= 0) return 0;
  if (duration === 0) return clock.earliestStart(time, 0);
  return clock.startAt(Math.max(0, clock.workedAt(time - 1) + 1 - duration));
}

/** Who waits for whom once all sequences are given: the disjunctive graph with every choice made. Times are by job. */
export class SequenceGraph {
  readonly clocks: WorkingTime[];

  /** `arcsInto[job]` come from jobs before it in `order`, and `earliest` holds the starts that they allow. */
  constructor(
    readonly problem: ShopProblem,
    readonly order: readonly number[],
    readonly modes: readonly Mode[],
    readonly arcsInto: readonly (readonly Arc[])[],
    readonly earliest: Float64Array,
  ) {
    const { machines, calendars } = problem.shop;
    const clocks = calendars.map(workingTimeOf);
    this.clocks = modes.map(({ machine }) => clocks[machines[machine].calendar]);
  }

  endOf(job: number, start: number): number {
    return start === Infinity ? start : this.clocks[job].after(start, this.modes[job].duration);
  }

  endsOf(starts: Float64Array): Float64Array {
    return starts.map((start, job) => this.endOf(job, start));
  }

  /** The last end of the arc's first job that lets its second start at `start`. */
  lastEndBefore({ to, lag, changeover }: Arc, start: number): number {
    if (changeover === 0 || start === Infinity) return start - lag;
    const clock = this.clocks[to];
    return clock.startAt(clock.workedAt(start) - changeover);
  }

  /** The earliest starts from `notBefore` on. */
  startsFrom(notBefore: Float64Array): Float64Array {
    const [starts, ends] = [this.earliest.slice(), new Float64Array(notBefore.length)];
    for (const job of this.order) {
      const clock = this.clocks[job];
      let ready = Math.max(starts[job], notBefore[job]);
      for (const { from, lag, changeover } of this.arcsInto[job]) {
        ready = Math.max(ready, clock.after(ends[from], changeover) + lag);
      }
      starts[job] = clock.earliestStart(ready, this.modes[job].duration);
      ends[job] = this.endOf(job, starts[job]);
    }
    return starts;
  }

  /** The latest starts that keep pins and deadlines and end by `endBy`, but none before the valid timing `floor`. */
  startsEndingBy(endBy: Float64Array, floor: Float64Array): Float64Array {
    const { jobs, shop } = this.problem;
    const [starts, lastEnd] = [floor.slice(), endBy.slice()];
    for (let position = this.order.length - 1; position >= 0; position--) {
      const job = this.order[position];
      if (shop.operations[job].pin === undefined) {
        const latest = this.clocks[job].latestStart(
          Math.min(lastEnd[job], jobs[job].deadline),
          this.modes[job].duration,
        );
        starts[job] = Math.max(starts[job], latest);
      }
      for (const arc of this.arcsInto[job]) {
        lastEnd[arc.from] = Math.min(lastEnd[arc.from], this.lastEndBefore(arc, starts[job]));
      }
    }
    return starts;
  }
}
