import type { Goal } from '../engine/problem';

/** A point on the plan's axis: a bare number in a plain plan, epoch milliseconds in a dated one. */
export type Instant = number;

/** The method of a plan whose order the planner chose. */
export const BY_HAND = 'by hand';

export const BROKEN_RULES = ['release', 'deadline', 'after', 'pinned_start', 'no-idle', 'changeover'] as const;
export type BrokenRule = (typeof BROKEN_RULES)[number];

/** Lengths of time are bare numbers in a plain plan, and hours in a dated one. */
export interface PlannedJob {
  readonly key: string;
  readonly job: string;
  /** Empty for the one unnamed work centre. */
  readonly machine: string;
  /** Which machine of a work centre with a count, from 1. */
  readonly unit?: number;
  readonly order?: string;
  readonly operation?: string;
  /** Keys of the unfinished jobs that it waits for, by its route or by `after`. */
  readonly waitsFor?: readonly string[];
  /** With `waitsFor`: when those jobs have ended, its lag has passed and it is released. */
  readonly ready?: Instant;
  readonly tools?: readonly string[];
  readonly start: Instant;
  readonly end: Instant;
  /** For a whole-day due date, the midnight that ends the day. An order's date is on the operation that ends it. */
  readonly due?: Instant;
  /** For a whole-day due date only, the midnight that starts the day. */
  readonly dueDayStart?: Instant;
  /** Working time still to run. */
  readonly duration: number;
  /** Working time of the changeover, which runs from `changeoverStart` to `start`. */
  readonly changeover: number;
  readonly changeoverStart: Instant;
  /** Working time late (above 0) or early (below 0); 0 on time or without a due date. */
  readonly lateness: number;
  /** The same by the wall calendar. */
  readonly calendarLateness: number;
  /** With the price of its changeover. */
  readonly cost: number;
  readonly held?: 'pinned' | 'running' | 'frozen';
  /** Only in a nearest plan, or one changed by hand. */
  readonly broken?: readonly BrokenRule[];
}

/** An order with a route counts as one job, which is as late as its latest dated operation. */
export interface KeyFigures {
  readonly jobs: number;
  /** Jobs that are not late. */
  readonly onTime: number;
  readonly worstLateness: number;
  readonly totalLateness: number;
  readonly worstCalendarLateness: number;
  readonly totalCalendarLateness: number;
  readonly totalEarliness: number;
  readonly totalChangeover: number;
}

export type Verdict =
  | { readonly status: 'optimal' | 'feasible'; readonly lowerBound: number }
  // The jobs are the nearest plan, with its broken rules marked. `conflict` holds a sentence per cause.
  | { readonly status: 'infeasible' | 'unknown'; readonly conflict: readonly string[] };

/** A checked, dated plan. Plain JSON that stands alone, so it can still be shown after its jobs were edited. */
export interface Plan {
  readonly goal: Goal;
  /** Present in a dated plan. */
  readonly zone?: string;
  readonly start: Instant;
  readonly cost: number;
  readonly verdict: Verdict;
  /** The method that was asked for, or `by hand`. */
  readonly method: string;
  readonly seconds: number;
  readonly machines: readonly string[];
  /** By work centre and unit, then in running order. */
  readonly jobs: readonly PlannedJob[];
  readonly figures: KeyFigures;
  readonly notices: readonly string[];
  /** In a plan with a conflict: keys of the jobs whose promised dates take part in it. */
  readonly promisesInConflict?: readonly string[];
  /** A fingerprint of the shop that was planned: another one means that the plan is older than the last edit. */
  readonly basis: string;
}
