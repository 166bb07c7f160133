import type { Changeovers, Problem } from './problem';

/**
 * The open periods from time 0 on, in order, with closed time between any two. The last never closes: it begins
 * beyond the end of any sensible plan.
 */
export interface OpenPeriods {
  readonly opens: readonly number[];
  readonly closes: readonly number[];
}

export const ALWAYS_OPEN: OpenPeriods = { opens: [0], closes: [Infinity] };

/** A work centre with a count is that many machines. */
export interface Machine {
  /** Index into the shop's calendars. */
  readonly calendar: number;
  /** Runs any number of jobs at once, and has no changeovers. */
  readonly unlimited: boolean;
  /** In its working time, between the end of one job and the start of the next. All machines number families alike. */
  readonly changeovers?: Changeovers;
}

/** One way to run a job. The duration is working time on that machine: work pauses while it is closed. */
export interface Mode {
  readonly machine: number;
  readonly duration: number;
}

/** What a job in a shop has beside the fields of `Job`. */
export interface Operation {
  /** At least one, each on another machine. `Job.duration` is the shortest of their durations. */
  readonly modes: readonly Mode[];
  /** Time by the clock from the end of each job in `after` to this one's start. */
  readonly lag: number;
  /** It holds one of each from its start to its end, closed time too. */
  readonly tools: readonly number[];
  /** It starts exactly at its machine's first open moment from this time on. */
  readonly pin?: number;
  /** `due` and `earlyBefore` are working times of this calendar, and earliness and lateness count in it. */
  readonly costCalendar: number;
}

/**
 * Linked machines. Starts, ends, releases, deadlines, pins and lags are times by the clock. A job starts at an open
 * moment and ends as soon as its work is done. One of no length may also take the moment at which a period closes.
 */
export interface ShopFloor {
  readonly calendars: readonly OpenPeriods[];
  readonly machines: readonly Machine[];
  /** How many there are of each tool. */
  readonly toolCounts: readonly number[];
  /** By job. */
  readonly operations: readonly Operation[];
  /** Sets of two or more jobs that pay once, at their latest end. The first has the dates and costs; the others none. */
  readonly jointEnds: readonly (readonly number[])[];
  /** With `presentOrder`: the machine now planned for each of its positions. */
  readonly presentMachines?: readonly number[];
}

/** It has no `changeovers` of its own, and `noIdle` is false. */
export interface ShopProblem extends Problem {
  readonly shop: ShopFloor;
}

export const isShop = (problem: Problem): problem is ShopProblem => problem.shop !== undefined;
