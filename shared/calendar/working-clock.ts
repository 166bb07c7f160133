import type { Calendar, DatedTimeline } from '../project/project';
import { momentToInstant } from './moments';
import { type Interval, openPeriods, uncovered } from './open-periods';
import { DAY_MS, SECOND_MS } from './zone';

/** How far from the plan start, either way, a date or the work may lie. */
export const HORIZON_YEARS = 100;
export const HORIZON_MS = Math.ceil(HORIZON_YEARS * 365.25) * DAY_MS;
const FIRST_REACH_MS = 32 * DAY_MS;

/** The number of leading indices for which `holds` is true. */
function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns instants into seconds of working time since the plan start, negative before it, and back. */
export class WorkingClock {
  /** How far the calendar has been laid out around the plan start. It grows on demand. */
  private behind = 0;
  private ahead = 0;
  private open: Interval[] = [];
  /** Working time at the start of each open period, then at the end of the last. */
  private worked: number[] = [0];

  constructor(
    private readonly calendar: Calendar,
    private readonly zone: string,
    readonly start: number,
  ) {}

  workingTime(instant: number): number {
    this.cover(instant, instant);
    return this.lookUp(instant);
  }

  /** When work that begins after so much working time begins: at a closing time, that is the next opening. */
  startAt(seconds: number): number {
    this.require(seconds, seconds + 1);
    const period = countWhile(this.open.length, (index) => this.worked[index + 1] <= seconds);
    return this.open[period].from + (seconds - this.worked[period]) * SECOND_MS;
  }

  /** When work that ends after so much working time ends: at a closing time, it stays there. */
  endAt(seconds: number): number {
    return this.startAt(seconds - 1) + SECOND_MS;
  }

  /** Whether so much working time passes within the horizon. */
  reaches(seconds: number): boolean {
    while (seconds > this.worked[this.open.length] && this.ahead < HORIZON_MS) this.layOut(0, this.ahead + 1);
    while (seconds < this.worked[0] && this.behind < HORIZON_MS) this.layOut(this.behind + 1, 0);
    return seconds >= this.worked[0] && seconds <= this.worked[this.open.length];
  }

  closedPeriods(from: number, to: number): Interval[] {
    this.cover(from, to);
    const first = countWhile(this.open.length, (index) => this.open[index].to <= from);
    const end = countWhile(this.open.length, (index) => this.open[index].from < to);
    return uncovered(this.open.slice(first, end), { from, to });
  }

  private require(from: number, to: number): void {
    if (this.reaches(from) && this.reaches(to)) return;
    throw new RangeError(`The calendar has too little working time within ${HORIZON_YEARS} years of the plan start.`);
  }

  private cover(from: number, to: number): void {
    const behind = Math.min(this.start - from, HORIZON_MS);
    const ahead = Math.min(to - this.start, HORIZON_MS);
    if (behind > this.behind || ahead > this.ahead) this.layOut(behind, ahead);
  }

  private layOut(behind: number, ahead: number): void {
    const grown = (reach: number, wanted: number): number => {
      while (reach < wanted) reach = Math.max(FIRST_REACH_MS, 2 * reach);
      return Math.min(reach, HORIZON_MS);
    };
    this.behind = grown(this.behind, behind);
    this.ahead = grown(this.ahead, ahead);
    this.open = openPeriods(this.calendar, this.zone, { from: this.start - this.behind, to: this.start + this.ahead });
    this.worked = [0];
    this.open.forEach(({ from, to }, index) => this.worked.push(this.worked[index] + (to - from) / SECOND_MS));
    const beforeStart = this.lookUp(this.start);
    this.worked = this.worked.map((seconds) => seconds - beforeStart);
  }

  private lookUp(instant: number): number {
    const period = countWhile(this.open.length, (index) => this.open[index].to <= instant);
    const into = period < this.open.length ? Math.max(0, instant - this.open[period].from) : 0;
    return this.worked[period] + Math.floor(into / SECOND_MS);
  }
}

const clocks = new WeakMap<DatedTimeline, Map<Calendar, WorkingClock>>();

export const calendarOf = (timeline: DatedTimeline, machine: string): Calendar =>
  Object.hasOwn(timeline.machineCalendars, machine) ? timeline.machineCalendars[machine] : timeline.calendar;

export function clockOf(timeline: DatedTimeline, calendar: Calendar): WorkingClock {
  let byCalendar = clocks.get(timeline);
  if (!byCalendar) clocks.set(timeline, (byCalendar = new Map()));
  let clock = byCalendar.get(calendar);
  if (!clock) {
    clock = new WorkingClock(calendar, timeline.zone, momentToInstant(timeline.start, timeline.zone));
    byCalendar.set(calendar, clock);
  }
  return clock;
}

/** The clock of a work centre. The timeline must be free of faults. */
export const clockFor = (timeline: DatedTimeline, machine: string): WorkingClock =>
  clockOf(timeline, calendarOf(timeline, machine));
