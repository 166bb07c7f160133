import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { GridColumn } from '../../shared/project/project';
import { nextTurn } from '../background/paced';
import {
  arrangeColumns,
  columnsInUse,
  hasChoices,
  isResult,
  USUAL_RESULTS,
  type ResultId,
  type SheetColumn,
  type SheetColumnId,
} from '../grid/columns';
import { usePlanningStore } from './planning';
import { useProjectStore } from './project';

/** Which columns the grid shows, and in what order. The planner's choices are kept in the project. */
export const useColumnStore = defineStore('columns', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();

  /** Only grows while a project is open: emptying a column must not take it from under the cursor. */
  const shownUnasked = shallowRef<ReadonlySet<SheetColumnId>>(new Set());
  const stored = computed(() => projects.project.gridColumns);
  const extraColumns = computed(() => projects.project.extraColumns);
  /** A turn behind a first plan, so that taking it in and rebuilding the grid's columns are not one long task. */
  const hasPlan = shallowRef(planning.plan !== undefined);

  const paneWidth = shallowRef(0);
  /** As many as the pane has room for. */
  const pinnedResults = shallowRef<readonly ResultId[]>(['result:lateness']);

  const all = computed(() => arrangeColumns(extraColumns.value, stored.value, shownUnasked.value, pinnedResults.value));
  const shown = computed(() => all.value.filter(({ id, hidden }) => !hidden && (hasPlan.value || !isResult(id))));

  function include(ids: readonly SheetColumnId[]): void {
    if (ids.some((id) => !shownUnasked.value.has(id))) shownUnasked.value = new Set([...shownUnasked.value, ...ids]);
  }

  function pin(ids: readonly ResultId[]): void {
    if (ids.join() !== pinnedResults.value.join()) pinnedResults.value = ids;
  }

  const inUse = (): SheetColumnId[] => [
    ...columnsInUse(projects.jobs),
    ...(hasChoices(projects.project) ? (['result:machine'] as const) : []),
  ];

  function forgetUnused(): void {
    shownUnasked.value = new Set([...USUAL_RESULTS, ...inUse()]);
  }

  function store(label: string, order: readonly SheetColumn[], change?: GridColumn): void {
    const columns = order.map(({ id }) => ({
      ...(stored.value.find((column) => column.id === id) ?? { id }),
      ...(id === change?.id && change),
    }));
    projects.edit(label, { kind: 'set-grid-columns', columns });
  }

  function setHidden(id: SheetColumnId, hidden: boolean): void {
    store(hidden ? 'hiding a column' : 'showing a column', all.value, { id, hidden });
  }

  function reveal(id: SheetColumnId): void {
    include([id]);
    if (all.value.some((column) => column.id === id && column.hidden)) setHidden(id, false);
  }

  const setWidth = (id: string, width: number): void => store('resizing a column', all.value, { id, width });

  /** Moves a column to the place that `target` has now. */
  function move(id: string, target: string): void {
    const order = [...all.value];
    const [from, to] = [id, target].map((wanted) => order.findIndex((column) => column.id === wanted));
    if (from === to || from < 0 || to < 0) return;
    order.splice(to, 0, ...order.splice(from, 1));
    store('moving a column', order);
  }

  function add(header: string): void {
    const edit = { kind: 'replace-jobs', jobs: projects.jobs } as const;
    projects.edit('adding a column', { ...edit, extraColumns: [...extraColumns.value, header] });
  }

  function reset(): void {
    projects.edit('resetting the columns', { kind: 'set-grid-columns', columns: [] });
    forgetUnused();
  }

  watch([() => projects.jobs, () => projects.project.workCentres], () => include(inUse()), { flush: 'sync' });
  watch(
    () => planning.plan !== undefined,
    async (has) => {
      if (has) await nextTurn();
      hasPlan.value = planning.plan !== undefined;
    },
    { flush: 'sync' },
  );
  watch(() => projects.openings, forgetUnused, { flush: 'sync', immediate: true });

  return { paneWidth, all, shown, pin, setHidden, reveal, setWidth, move, add, reset, forgetUnused };
});
