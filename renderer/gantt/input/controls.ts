import type { Ref } from 'vue';
import type { Layout } from '../../../shared/charts/gantt/layout/layout';
import type { RowSubject } from '../../../shared/charts/gantt/layout/rows';
import type { Plan } from '../../../shared/project/plan';
import type { Viewport } from '../scene/use-viewport';
import type { HandMove } from './use-move';

/** What the pointer and the keyboard act on. It shows the plan as it stands, without the move in hand. */
export interface GanttControls {
  readonly plan: () => Plan;
  readonly layout: Readonly<Ref<Layout>>;
  /** Also while the rows are by order. */
  readonly machines: Readonly<Ref<readonly RowSubject[]>>;
  readonly viewport: Viewport;
  readonly hand: HandMove;
  zoomOnSelection(): void;
}
