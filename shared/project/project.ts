import type { Goal } from '../engine/problem';
import type { Instant, Plan } from './plan';

export const COLUMNS = [
  'job',
  'order',
  'assembly',
  'operation',
  'step',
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
  'lag',
  'tool',
  'pinned_start',
] as const;
export type Column = (typeof COLUMNS)[number];

export const MOMENT_COLUMNS = ['due', 'release', 'deadline', 'pinned_start'] as const;
export const SPAN_COLUMNS = ['duration', 'time_per_piece', 'setup_time', 'lag'] as const;

/** One of Dueline's columns, or one of the planner's own, by its header. */
export type ColumnId = Column | `extra:${string}`;

/**
 * A bare number in a plain plan. In a dated plan, text read in the project's zone: `2027-01-04` for a whole day, or
 * `2027-01-04T08:00` with optional seconds, and an offset only where the clocks make the time occur twice.
 */
export type Moment = number | string;

/** A bare number in a plain plan; seconds, perhaps fractional, in a dated plan. */
export type Span = number;

/** A work centre and, if it has a count, which of its machines, from 1. */
export interface Place {
  readonly machine: string;
  readonly unit?: number;
}

/** Next morning took a job's progress from the plan, and nobody has confirmed it. A report from a file overrules it. */
export interface Expectation {
  /** As last reported or typed. */
  readonly before: Pick<Job, 'state' | 'quantity_done'>;
  /** Where and when the plan began the job, and the family that the machine ran before. */
  readonly place: Place;
  readonly start: Instant;
  readonly setUpFor?: string;
  /** Working time spent on a running job that `quantity_done` does not show. */
  readonly headStart?: Span;
}

export interface Job {
  /** Identifies the row while its id is edited. Unique, and never shown. */
  readonly key: string;
  readonly job: string;
  /** With `operation`, it puts the job on a route: see `routes.ts`. */
  readonly order?: string;
  readonly assembly?: string;
  readonly operation?: string;
  /** The place of an operation that has a name and no number. */
  readonly step?: number;
  /** One work centre or group. A choice goes on in `otherMachines`; `cellValue` gives the whole list. */
  readonly machine?: string;
  readonly otherMachines?: readonly string[];
  /** On `machine`, and on the others too unless `otherDurations` has one for each. */
  readonly duration?: Span;
  readonly otherDurations?: readonly Span[];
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
  /** By the clock, from the end of the jobs that it waits for. */
  readonly lag?: Span;
  readonly tool?: readonly string[];
  readonly pinned_start?: Moment;
  /** Where a job with a choice stays while it is running or pinned. */
  readonly heldOn?: Place;
  readonly expected?: Expectation;
  /** The end of its lag, as stored in `release` when the job before it finished. An update keeps it. */
  readonly lagEnd?: string;
  /** Its deadline is a date that was promised. */
  readonly promised?: boolean;
  /** The planner's own columns, by header. */
  readonly extra?: Readonly<Record<string, string>>;
  /** The file's text, by header, for columns that format version 1 left to `extra`. JSON still lists them there. */
  readonly formerExtras?: Readonly<Record<string, string>>;
  /** Cells that could not be read: what was typed, and why. They block planning. */
  readonly unread?: Readonly<Partial<Record<Column, { readonly text: string; readonly reason: string }>>>;
  /** Cells typed in Dueline, which an update from a file leaves alone. */
  readonly typed?: readonly ColumnId[];
  /** The row in the imported file, as a spreadsheet numbers it. Absent for a job made in Dueline. */
  readonly row?: number;
}

/** An operation of an order that is not yet in the job list. A `duration` does not grow with the quantity. */
export type RouteStep = Pick<
  Job,
  | 'assembly'
  | 'operation'
  | 'step'
  | 'machine'
  | 'otherMachines'
  | 'duration'
  | 'otherDurations'
  | 'time_per_piece'
  | 'setup_time'
  | 'family'
  | 'lag'
  | 'tool'
  | 'extra'
>;

export interface StepTimes extends Pick<RouteStep, 'duration' | 'time_per_piece' | 'setup_time'> {
  /** Pieces that are made together. A part-filled cycle takes a whole one. */
  readonly piecesPerCycle?: number;
}

/** It also holds what becomes a duration only once the quantity is known: see `routings.ts`. */
export interface RoutingStep extends RouteStep, StepTimes {
  /** One for each of `otherMachines`, where they differ from `machine`. */
  readonly otherTimes?: readonly StepTimes[];
}

export interface Routing {
  readonly part: string;
  readonly steps: readonly RoutingStep[];
}

/** A work centre or a tool. Its own shifts are in the timeline's `machineCalendars`. */
export interface WorkCentre {
  readonly name: string;
  readonly count?: number | 'unlimited';
  readonly group?: string;
  /** 1 is 100 %. At 0.5, a job takes twice as long. */
  readonly speed?: number;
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

/** One pair of the table's families, for one work centre or group or for all. The narrowest rule beats the cell. */
export interface ChangeoverRule {
  readonly machine?: string;
  /** Absent for the `(start)` row. */
  readonly from?: string;
  readonly to: string;
  readonly time: Span | 'forbidden';
}

/** A null cell takes `otherwise`, or 0 between jobs of one family. */
export interface ChangeoverTable {
  readonly families: readonly string[];
  /** The `(start)` row. */
  readonly initial: readonly (Span | null)[];
  /** `between[from][to]`. */
  readonly between: readonly (readonly (Span | null)[])[];
  readonly otherwise: Span;
  readonly rules?: readonly ChangeoverRule[];
  /**
   * The family that a machine last ran or was changing over to, by its `placeName`. There, its row takes the place of
   * `(start)`. It is empty behind a job without a family, which needs no changeover to the next.
   */
  readonly setUpFor?: Readonly<Record<string, string>>;
  /** Where the changeover to that family has begun: what is left of it. */
  readonly timeLeft?: Readonly<Record<string, Span>>;
}

/** One of the planner's own columns, and by how much each of its values multiplies a job's late cost and fee. */
export interface Priorities {
  readonly header: string;
  /** A value that is not listed weighs 1. */
  readonly weights: Readonly<Record<string, number>>;
}

export interface Settings {
  readonly goal: Goal;
  readonly noIdle: boolean;
  readonly method: string;
  readonly timeLimitSeconds: number;
  /** Jobs that the present plan starts within this many working hours (units, in a plain plan) keep their place. */
  readonly freezeHours: number;
  /** For each working hour or unit, where a job does not say. By default 1. */
  readonly earlyCost?: number;
  readonly lateCost?: number;
  /** For each working hour or unit of changeover, under `jit` and `tardiness`. By default 0. */
  readonly changeoverCost?: number;
  readonly priorities?: Priorities;
  /** Working time by which to aim before each due date. Costs count from that aim, and lateness from the true date. */
  readonly dueMargin?: Span;
  /** Time by the clock that is added to the lag between a job and those that it waits for. */
  readonly operationSlack?: Span;
}

/** All that a plan depends on. */
export interface Shop {
  readonly timeline: Timeline;
  readonly jobs: readonly Job[];
  readonly changeovers?: ChangeoverTable;
  readonly workCentres?: readonly WorkCentre[];
  readonly settings: Settings;
}

/** A shop and the plan now on its floor, which gives the present sequences and the frozen jobs. */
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

/** The last update from a file, until Next morning has moved the plan start up to it. */
export interface Report {
  readonly readAt: Instant;
  /** The file had a column for the quantity done. */
  readonly countsPieces: boolean;
  /** It listed orders without their operations, and so spoke only of the last of each. */
  readonly listsOrders: boolean;
}

/** The document. Immutable plain JSON: an edit makes a new project that shares what did not change. */
export interface Project extends ShopWithPlan {
  readonly name: string;
  /** Headers of the planner's own columns, in order. */
  readonly extraColumns: readonly string[];
  readonly routings?: readonly Routing[];
  readonly report?: Report;
  readonly scenarios: readonly Scenario[];
  /** The grid's columns as the planner arranged them; empty until then. */
  readonly gridColumns: readonly GridColumn[];
}
