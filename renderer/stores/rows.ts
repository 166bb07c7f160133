import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Job } from '../../shared/project/project';
import { orderValue, routesOf } from '../../shared/project/routes';
import type { CellSource } from '../grid/cell-content';
import { isResult, type SheetColumnId } from '../grid/columns';
import { arrangeRows, keepRows, type Filters, type Sort } from '../grid/rows';
import { useOrderStore } from './orders';
import { usePlanningStore } from './planning';
import { useProjectStore } from './project';
import { useSelectionStore } from './selection';

/** Which jobs the grid shows, and in what order. Sorting and filtering never change the project. */
export const useRowStore = defineStore('rows', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const orders = useOrderStore();
  const selection = useSelectionStore();

  const keys = shallowRef<readonly string[]>([]);
  const sort = shallowRef<Sort>();
  const filters = shallowRef<Filters>(new Map());
  /** The column whose filter is open. */
  const filterBeingChosen = shallowRef<SheetColumnId>();
  /** Counts the times that the rows were put in another order, which the cursor has to follow. */
  const arrangements = shallowRef(0);

  const orderDues = computed(
    () =>
      new Map<string | undefined, Job['due']>(
        routesOf(projects.jobs).map((route) => [route.order, orderValue(route, 'due')]),
      ),
  );

  const source = computed((): CellSource => ({
    notation: projects.notation,
    plan: planning.plan,
    plannedByKey: planning.plannedByKey,
    orderDue: ({ order }) => orderDues.value.get(order),
    orderLateness({ key }) {
      const decisive = orders.byJobKey.get(key)?.decisive;
      return decisive?.due === undefined ? undefined : decisive.lateness;
    },
  }));

  const jobAt = (row: number): Job | undefined => projects.jobsByKey.get(keys.value[row]);

  function jobsIn(top: number, bottom: number): Job[] {
    const { jobsByKey } = projects;
    return keys.value.slice(top, bottom + 1).flatMap((key) => jobsByKey.get(key) ?? []);
  }

  function show(next: readonly string[]): void {
    const shown = keys.value;
    if (next.length !== shown.length || next.some((key, row) => key !== shown[row])) keys.value = next;
  }

  function arrange(): void {
    show(arrangeRows(projects.jobs, sort.value, filters.value, source.value));
    arrangements.value++;
  }

  function sortBy(chosen: Sort | undefined): void {
    sort.value = chosen;
    arrange();
  }

  function cycleSort(column: SheetColumnId): void {
    if (sort.value?.column !== column) sortBy({ column, direction: 'ascending' });
    else sortBy(sort.value.direction === 'ascending' ? { column, direction: 'descending' } : undefined);
  }

  function filterBy(column: SheetColumnId, allowed: ReadonlySet<string> | undefined): void {
    const others = [...filters.value].filter(([id]) => id !== column);
    filters.value = new Map(allowed ? [...others, [column, allowed]] : others);
    arrange();
  }

  function clearFilters(): void {
    filters.value = new Map();
    arrange();
  }

  function reset(): void {
    sort.value = undefined;
    clearFilters();
  }

  function followEdit(jobs: readonly Job[], before: readonly Job[]): void {
    if (!sort.value && filters.value.size === 0) return show(jobs.map(({ key }) => key));
    const at = keys.value.indexOf(selection.current ?? '');
    show(keepRows(keys.value, before, jobs, at < 0 ? keys.value.length : at));
  }

  function followPlan(): void {
    if ((sort.value && isResult(sort.value.column)) || [...filters.value.keys()].some(isResult)) arrange();
  }

  watch(() => projects.jobs, followEdit, { flush: 'sync' });
  watch(() => projects.project.plan, followPlan);
  watch(() => projects.openings, reset, { flush: 'sync', immediate: true });

  return {
    keys,
    sort,
    filters,
    filterBeingChosen,
    arrangements,
    source,
    jobAt,
    jobsIn,
    sortBy,
    cycleSort,
    filterBy,
    clearFilters,
    reset,
  };
});
