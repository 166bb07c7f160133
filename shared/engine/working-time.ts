import type { OpenPeriods } from './shop-problem';

/** Turns times by the clock, from 0 on, into a calendar's working time and back. */
export class WorkingTime {
  readonly isAlwaysOpen: boolean;
  private readonly opens: Float64Array;
  private readonly closes: Float64Array;
  /** The working time that has passed when each period closes. */
  private readonly workedByClose: Float64Array;
  private readonly workedByOpen: Float64Array;

  constructor({ opens, closes }: OpenPeriods) {
    this.isAlwaysOpen = opens.length === 1 && opens[0] === 0;
    this.opens = Float64Array.from(opens);
    this.closes = Float64Array.from(closes);
    let worked = 0;
    this.workedByClose = this.opens.map((from, period) => (worked += closes[period] - from));
    this.workedByOpen = this.opens.map((_, period) => (period === 0 ? 0 : this.workedByClose[period - 1]));
  }

  workedAt(time: number): number {
    const period = firstAbove(this.closes, time);
    return this.workedByOpen[period] + Math.max(0, time - this.opens[period]);
  }

  /** The last time at which only so much has been worked: at a closing time, that is the next opening. */
  startAt(worked: number): number {
    const period = firstAbove(this.workedByClose, worked);
    return this.opens[period] + worked - this.workedByOpen[period];
  }

  /** The first time at which so much has been worked. */
  endAt(worked: number): number {
    return worked > 0 ? this.startAt(worked - 1) + 1 : worked;
  }

  /** The first moment from `time` on at which work can begin. */
  nextOpening(time: number): number {
    return Math.max(time, this.opens[firstAbove(this.closes, time)]);
  }

  /** The first moment from `time` on at which it opens or closes; Infinity if there is none. */
  nextChange(time: number): number {
    const period = firstAbove(this.closes, time - 1);
    return time <= this.opens[period] ? this.opens[period] : this.closes[period];
  }

  /** The first start from `time` on for a job of this duration. */
  earliestStart(time: number, duration: number): number {
    return duration > 0 ? this.nextOpening(time) : Math.max(time, this.nextOpening(time - 1));
  }

  /** The end of so much work from `time` on. */
  after(time: number, work: number): number {
    return work > 0 ? this.endAt(this.workedAt(time) + work) : time;
  }

  /** The last start of a job of this duration that ends by `time`. Below 0 if there is none. */
  latestStart(time: number, duration: number): number {
    if (time === Infinity) return time;
    if (time < this.opens[0]) return -1;
    const worked = this.workedAt(time);
    if (duration === 0) return this.earliestStart(time, 0) === time ? time : this.endAt(worked);
    return worked < duration ? -1 : this.startAt(worked - duration);
  }
}

/** The last index, if no value is above. */
function firstAbove(rising: Float64Array, value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

const known = new WeakMap<OpenPeriods, WorkingTime>();

export function workingTimeOf(calendar: OpenPeriods): WorkingTime {
  let time = known.get(calendar);
  if (!time) known.set(calendar, (time = new WorkingTime(calendar)));
  return time;
}
