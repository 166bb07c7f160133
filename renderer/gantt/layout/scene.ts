import type { Instant, PlannedJob } from '../../../shared/project/plan';
import type { Palette } from '../../theme/palette';
import type { Layout } from './layout';
import type { TimeWindow } from './time-window';

export type Colouring = 'lateness' | 'family';

/** All that one picture of the Gantt chart shows. */
export interface Scene {
  readonly layout: Layout;
  readonly palette: Palette;
  readonly zone?: string;
  readonly colouring: Colouring;
  /** Every family of the project, in the order that gives them their colours. */
  readonly families: readonly string[];
  readonly familyOf: (job: PlannedJob) => string | undefined;
  /** A work centre's closed hours within the window, in order. */
  readonly closed: (machine: string) => readonly TimeWindow[];
  readonly selected: ReadonlySet<string>;
  /** The job whose due date is drawn out. */
  readonly current?: PlannedJob;
  /** Where the pointer holds a dragged job. */
  readonly ghost?: TimeWindow;
  readonly now?: Instant;
}
