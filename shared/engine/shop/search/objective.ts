import { workingTimeOf } from '../../working-time';
import { delayCost } from '../timing/cost-of-ends';
import type { ShopArrays } from './shop-arrays';

/**
 * Every goal as a sum over the nodes. Under `max-lateness` that is the time by which they pass a target, and the search
 * lowers the target whenever the sum reaches 0. The guide adds a slope where the cost itself is flat.
 */
export class Objective {
  /** By node, in the working time of its cost calendar. */
  readonly due: Float64Array;
  readonly earlyBefore: Float64Array;
  readonly earlyRate: Float64Array;
  readonly lateRate: Float64Array;
  readonly lateFee: Float64Array;
  /** What it typically costs to delay a late job by the length of another. */
  readonly scale: number;
  /** -1 if it never closes. */
  private readonly calendar: Int32Array;
  target = 0;
  private readonly guideKind: 'none' | 'nearness' | 'hope';

  constructor(private readonly shop: ShopArrays) {
    const { goal, jobs, shop: floor } = shop.problem;
    const byNode = (value: number): Float64Array => new Float64Array(shop.nodes).fill(value);
    [this.due, this.earlyBefore] = [byNode(Infinity), byNode(-Infinity)];
    [this.earlyRate, this.lateRate, this.lateFee] = [byNode(0), byNode(0), byNode(0)];
    this.calendar = new Int32Array(shop.nodes).fill(-1);
    this.guideKind = goal === 'max-lateness' ? 'nearness' : goal === 'late-jobs' ? 'hope' : 'none';
    const nodeOf = Int32Array.from(jobs.keys());
    floor.jointEnds.forEach(([payer], index) => (nodeOf[payer] = jobs.length + index));
    jobs.forEach((job, index) => {
      if (job.due === Infinity) return;
      const [node, { costCalendar }] = [nodeOf[index], floor.operations[index]];
      this.due[node] = job.due;
      if (!workingTimeOf(floor.calendars[costCalendar]).isAlwaysOpen) this.calendar[node] = costCalendar;
      if (goal === 'jit') [this.earlyBefore[node], this.earlyRate[node]] = [job.earlyBefore, job.earlyRate];
      [this.lateRate[node], this.lateFee[node]] =
        goal === 'max-lateness' ? [1, 0] : goal === 'late-jobs' ? [0, 1] : [job.lateRate, job.lateFee];
    });
    const changeoverRate = shop.changeovers.reduce((most, table) => Math.max(most, table?.rate ?? 0), 0);
    this.scale = delayCost(shop.problem, shop.meanDuration) || Math.max(1, changeoverRate * shop.meanDuration);
  }

  /** Under `max-lateness`: from now on a node costs what it is later than this. */
  aimAt(lateness: number): void {
    this.target = lateness;
  }

  /** The end of a dated node, in the time of its due date. */
  workedAt(node: number, end: number): number {
    const calendar = this.calendar[node];
    return calendar < 0 ? end : this.shop.calendars[calendar].workedAt(end);
  }

  cost(node: number, worked: number): number {
    const lateness = worked - this.due[node] - this.target;
    if (lateness > 0) return lateness * this.lateRate[node] + this.lateFee[node];
    return worked < this.earlyBefore[node] ? (this.earlyBefore[node] - worked) * this.earlyRate[node] : 0;
  }

  costWithGuide(node: number, worked: number): number {
    return this.cost(node, worked) + this.guide(node, worked);
  }

  guide(node: number, worked: number): number {
    if (this.guideKind === 'none') return 0;
    const { meanDuration } = this.shop;
    const lateness = worked - this.due[node] - this.target;
    if (this.guideKind === 'nearness') return Math.max(0, lateness + meanDuration) / 4;
    // A job that is nearly on time is worth more than one that has no hope.
    return lateness > 0 ? lateness / (lateness + 3 * meanDuration) : 0;
  }
}
