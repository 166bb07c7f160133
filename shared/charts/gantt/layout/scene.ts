import type { Instant, Plan, PlannedJob } from '../../../project/plan';
import type { ChartColours } from '../../palette';
import type { Measure } from '../../sketch';
import type { Layout } from './layout';
import type { RowSubject } from './rows';
import type { TimeWindow } from './time-window';

export type Colouring = 'lateness' | 'family' | 'order';

/** A job that is being moved by hand. */
export interface Lifted {
  /** Where the pointer holds it. */
  readonly ghost?: TimeWindow & { readonly row: number };
  /** Why it cannot run on a row's machine. */
  readonly whyNot: (subject: RowSubject) => string | undefined;
  /** It has left its own row, so the reasons are of interest. */
  readonly showsReasons: boolean;
}

/** All that one picture of the Gantt chart shows. Print leaves out what is optional. */
export interface Scene {
  readonly plan: Plan;
  readonly layout: Layout;
  readonly palette: ChartColours;
  readonly measure: Measure;
  readonly locale: string;
  /** A work centre's closed hours within the window, in order. */
  readonly closed: (machine: string) => readonly TimeWindow[];
  readonly colouring?: Colouring;
  /** Every family of the project, in the order that gives them their colours. */
  readonly families?: readonly string[];
  readonly familyOf?: (job: PlannedJob) => string | undefined;
  readonly selected?: ReadonlySet<string>;
  /** Keys of the jobs whose links are drawn. */
  readonly followed?: ReadonlySet<string>;
  /** Keys of the jobs that stand out, while the rest are dimmed. */
  readonly highlighted?: ReadonlySet<string>;
  /** The job whose due date is drawn out. */
  readonly current?: PlannedJob;
  readonly lifted?: Lifted;
  readonly now?: Instant;
}
