import { computed, type Ref } from 'vue';
import { RowSet } from '../../../shared/charts/gantt/layout/layout';
import { machineSubjects, orderSubjects, rowsOf, type RowSubject } from '../../../shared/charts/gantt/layout/rows';
import { linksOf } from '../../../shared/charts/plan-links';
import type { Measure } from '../../../shared/charts/sketch';
import type { Plan } from '../../../shared/project/plan';
import { useProjectStore } from '../../stores/project';
import { useViewsStore } from '../../stores/views';

interface Rows {
  readonly machines: Readonly<Ref<readonly RowSubject[]>>;
  readonly rows: Readonly<Ref<RowSet>>;
  /** With the jobs where the move in hand would put them. */
  readonly movedRows: Readonly<Ref<RowSet>>;
}

export function useRows(plan: () => Plan, moved: () => Plan | undefined, measure: Measure): Rows {
  const projects = useProjectStore();
  const views = useViewsStore();
  const machines = computed(() => machineSubjects(plan(), projects.project));
  const subjects = computed(() =>
    views.rowsBy === 'order' && linksOf(plan()).hasOrders ? orderSubjects(plan()) : machines.value,
  );
  const rows = computed(() => new RowSet(rowsOf(subjects.value), measure));

  // No row may change its place under the pointer.
  const movedRows = computed(() => {
    const after = moved();
    if (!after) return rows.value;
    const places = new Map(subjects.value.map(({ name }, at) => [name, at]));
    const placeOf = ({ name }: RowSubject): number => places.get(name) ?? places.size;
    const unsorted = rows.value.isByOrder ? orderSubjects(after) : machineSubjects(after, projects.project);
    return new RowSet(rowsOf(unsorted.sort((a, b) => placeOf(a) - placeOf(b))), measure);
  });
  return { machines, rows, movedRows };
}
