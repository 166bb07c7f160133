import type { Plan } from '../plan';
import type {
  ChangeoverTable,
  ColumnId,
  GridColumn,
  Job,
  Place,
  Report,
  Routing,
  Settings,
  Timeline,
  WorkCentre,
} from '../project';

/** A list is `after`, `tool`, a choice of machines, or their durations. */
export type CellValue = string | number | readonly string[] | readonly number[];

export interface CellChange {
  readonly key: string;
  readonly column: ColumnId;
  /** Absent to clear the cell. */
  readonly value?: CellValue;
  /** What was typed, if it could not be read. */
  readonly unread?: { readonly text: string; readonly reason: string };
}

/** A missing key or id is made up. */
export type NewJob = Partial<Job>;

/** One change to a project, and one undo step. */
export type Edit =
  | { readonly kind: 'set-cells'; readonly cells: readonly CellChange[] }
  // `at` is an index into the jobs; by default, the end.
  | { readonly kind: 'insert-jobs'; readonly jobs: readonly NewJob[]; readonly at?: number }
  | { readonly kind: 'duplicate-jobs' | 'remove-jobs'; readonly keys: readonly string[] }
  | { readonly kind: 'replace-jobs'; readonly jobs: readonly Job[]; readonly extraColumns?: readonly string[] }
  | { readonly kind: 'set-settings'; readonly settings: Partial<Settings> }
  // Between plain and dated, one unit is one working hour.
  | { readonly kind: 'set-timeline'; readonly timeline: Timeline }
  | { readonly kind: 'set-changeovers'; readonly changeovers?: ChangeoverTable }
  | { readonly kind: 'set-work-centres'; readonly workCentres: readonly WorkCentre[] }
  | { readonly kind: 'set-routings'; readonly routings: readonly Routing[] }
  | { readonly kind: 'set-report'; readonly report?: Report }
  // Says where running or pinned jobs with a choice of machines stay, by key.
  | { readonly kind: 'hold-jobs'; readonly places: Readonly<Record<string, Place>> }
  | { readonly kind: 'adopt-plan'; readonly plan: Plan }
  | { readonly kind: 'save-scenario' | 'adopt-scenario' | 'remove-scenario'; readonly name: string }
  | { readonly kind: 'rename-scenario'; readonly name: string; readonly to: string }
  | { readonly kind: 'set-grid-columns'; readonly columns: readonly GridColumn[] }
  | { readonly kind: 'rename-project'; readonly name: string }
  | { readonly kind: 'batch'; readonly edits: readonly Edit[] };
