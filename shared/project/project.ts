import type { Goal } from '../engine/problem';
import type { Plan } from './plan';

export const COLUMNS = [
  'job',
  'machine',
  'duration',
  'quantity',
  'time_per_piece',
  'setup_time',
  'quantity_done',
  'state',
  'due',
  'early_cost',
  'late_cost',
  'late_fee',
  'release',
  'deadline',
  'family',
  'after',
  'pinned_start',
] as const;
export type Column = (typeof COLUMNS)[number];

export const MOMENT_COLUMNS = ['due', 'release', 'deadline', 'pinned_start'] as const;
export const SPAN_COLUMNS = ['duration', 'time_per_piece', 'setup_time'] as const;

/** One of Dueline's columns, or one of the planner's own, by its header. */
export type ColumnId = Column | `extra:${string}`;

/**
 * A bare number in a plain plan. In a dated plan, text read in the project's zone: `2027-01-04` for a whole day, or
 * `2027-01-04T08:00` with optional seconds, and an offset only where the clocks make the time occur twice.
 */
export type Moment = number | string;

/** A bare number in a plain plan; seconds, perhaps fractional, in a dated plan. */
export type Span = number;

export interface Job {
  /** Identifies the row while its id is edited. Unique, and never shown. */
  readonly key: string;
  readonly job: string;
  readonly machine?: string;
  readonly duration?: Span;
  readonly quantity?: number;
  readonly time_per_piece?: Span;
  readonly setup_time?: Span;
  readonly quantity_done?: number;
  readonly state?: 'waiting' | 'running' | 'done';
  readonly due?: Moment;
  readonly early_cost?: number;
  readonly late_cost?: number;
  readonly late_fee?: number;
  readonly release?: Moment;
  readonly deadline?: Moment;
  readonly family?: string;
  /** Job ids. */
  readonly after?: readonly string[];
  readonly pinned_start?: Moment;
  /** The planner's own columns, by header. */
  readonly extra?: Readonly<Record<string, string>>;
  /** Cells that could not be read: what was typed, and why. They block planning. */
  readonly unread?: Readonly<Partial<Record<Column, { readonly text: string; readonly reason: string }>>>;
  /** Cells typed in Dueline, which an update from a file leaves alone. */
  readonly typed?: readonly ColumnId[];
  /** The row in the imported file, as a spreadsheet numbers it. Absent for a job made in Dueline. */
  readonly row?: number;
}

/** Times of day as `HH:mm`. A shift whose `to` is not after its `from` ends on the next day. */
export interface Shift {
  readonly from: string;
  readonly to: string;
  /** The rest of a night shift after its break: it starts after midnight, but belongs to the evening before. */
  readonly nextDay?: boolean;
}

export interface Period {
  readonly from: string;
  readonly to: string;
  readonly note?: string;
}

export interface Calendar {
  /** Seven lists of shifts, Monday first. */
  readonly week: readonly (readonly Shift[])[];
  /** Days (`2027-01-06`) on which no shift starts. */
  readonly holidays: readonly string[];
  /** Closed, whatever the shifts and the overtime say. */
  readonly downtime: readonly Period[];
  readonly overtime: readonly Period[];
}

export interface DatedTimeline {
  readonly kind: 'dated';
  readonly start: string;
  readonly zone: string;
  readonly calendar: Calendar;
  /** Work centres that do not follow the plant's calendar. */
  readonly machineCalendars: Readonly<Record<string, Calendar>>;
}

export type Timeline = { readonly kind: 'plain' } | DatedTimeline;

/** A null cell takes `otherwise`, or 0 between jobs of one family. */
export interface ChangeoverTable {
  readonly families: readonly string[];
  /** The `(start)` row. */
  readonly initial: readonly (Span | null)[];
  /** `between[from][to]`. */
  readonly between: readonly (readonly (Span | null)[])[];
  readonly otherwise: Span;
  /** The family that a work centre last ran. There, its row takes the place of `(start)`. */
  readonly setUpFor?: Readonly<Record<string, string>>;
}

export interface Settings {
  readonly goal: Goal;
  readonly noIdle: boolean;
  readonly method: string;
  readonly timeLimitSeconds: number;
  /** Jobs that the present plan starts within this many working hours (units, in a plain plan) keep their place. */
  readonly freezeHours: number;
}

/** All that a plan depends on. */
export interface Shop {
  readonly timeline: Timeline;
  readonly jobs: readonly Job[];
  readonly changeovers?: ChangeoverTable;
  readonly settings: Settings;
}

/** A shop and the plan now on its floor, which gives the present order and the frozen jobs. */
export interface ShopWithPlan extends Shop {
  readonly plan?: Plan;
}

export interface Scenario extends Shop {
  readonly name: string;
  readonly plan: Plan;
}

export interface GridColumn {
  readonly id: string;
  readonly hidden?: boolean;
  readonly width?: number;
}

/** The document. Immutable plain JSON: an edit makes a new project that shares what did not change. */
export interface Project extends ShopWithPlan {
  readonly name: string;
  /** Headers of the planner's own columns, in order. */
  readonly extraColumns: readonly string[];
  readonly scenarios: readonly Scenario[];
  /** The grid's columns as the planner arranged them; empty until then. */
  readonly gridColumns: readonly GridColumn[];
}
