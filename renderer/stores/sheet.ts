import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { boundsOf, type Cell, type Range } from '../grid/range';
import { useColumnStore } from './columns';
import { useLayoutStore } from './layout';
import { useProjectStore } from './project';
import { useRowStore } from './rows';
import { useSelectionStore } from './selection';

/** What only the grid on screen can do. */
export interface SheetView {
  /** Scrolls to the cell, if it is out of sight. A jump puts it in the middle. */
  show(cell: Cell, isJump?: boolean): void;
  /** Gives the cursor's cell the keyboard. */
  focus(): void;
  finishEditing(): void;
}

/** The grid's cursor and selected range, kept in step with the selection that the charts share. */
export const useSheetStore = defineStore('sheet', () => {
  const projects = useProjectStore();
  const rows = useRowStore();
  const columns = useColumnStore();
  const selection = useSelectionStore();
  const layout = useLayoutStore();

  const view = shallowRef<SheetView>();
  const range = shallowRef<Range>();
  const findText = shallowRef('');

  const bounds = computed(() => range.value && boundsOf(range.value));
  const lastCell = computed((): Cell => ({ row: rows.keys.length, column: columns.shown.length - 1 }));
  const hasWholeRows = computed(() => bounds.value?.left === 0 && bounds.value.right === lastCell.value.column);

  /** Jobs were selected in another view, such as an order's, and the range holds only one of them. */
  const hasJobsBeyondRange = computed(
    () => selection.keys.length > (bounds.value ? bounds.value.bottom - bounds.value.top + 1 : 0),
  );

  const clamp = ({ row, column }: Cell): Cell => ({
    row: Math.max(0, Math.min(row, lastCell.value.row)),
    column: Math.max(0, Math.min(column, lastCell.value.column)),
  });

  function select(cursor: Cell, corner = cursor): void {
    range.value = { cursor: clamp(cursor), corner: clamp(corner) };
    const { top, bottom } = boundsOf(range.value);
    selection.select(rows.keys.slice(top, bottom + 1), rows.keys[range.value.cursor.row]);
  }

  function moveTo(cell: Cell): void {
    select(cell);
    view.value?.show(clamp(cell));
  }

  function extendTo(corner: Cell): void {
    select(range.value?.cursor ?? corner, corner);
    view.value?.show(clamp(corner));
  }

  function selectRows(from: number, to: number): void {
    select({ row: from, column: 0 }, { row: to, column: lastCell.value.column });
  }

  function focus(): void {
    layout.isViewMaximised = false;
    if (!range.value) select({ row: 0, column: 0 });
    view.value?.focus();
  }

  const finishEditing = (): void => view.value?.finishEditing();

  /** Puts the cursor on the inspected job, or nowhere if that is not on show. */
  function followSelection(): void {
    const cursor = range.value?.cursor;
    const inRange = bounds.value ? rows.keys.slice(bounds.value.top, bounds.value.bottom + 1) : [];
    const isInStep = inRange.length === selection.keys.length && inRange.every(selection.has);
    if (cursor && isInStep && rows.keys[cursor.row] === selection.current) return;
    const cell = {
      row: rows.keys.indexOf(selection.current ?? ''),
      column: Math.min(cursor?.column ?? 0, lastCell.value.column),
    };
    range.value = cell.row < 0 ? undefined : { cursor: cell, corner: cell };
    if (cell.row >= 0) view.value?.show(cell, true);
  }

  function reveal(request: typeof selection.revealed): void {
    if (!request) return;
    if (!rows.keys.includes(request.key)) rows.clearFilters();
    if (request.column) columns.reveal(request.column);
    const column = columns.shown.findIndex(({ id }) => id === request.column);
    moveTo({ row: rows.keys.indexOf(request.key), column });
    focus();
  }

  const followed = [() => selection.current, () => selection.keys, () => rows.arrangements, () => projects.openings];
  watch([...followed, lastCell], (now, before) => {
    const [isOtherJob, areOtherJobs, isRearranged, isOtherProject] = now.map((value, at) => value !== before[at]);
    if (isOtherProject) {
      selection.clear();
      range.value = undefined;
      findText.value = '';
    } else if (isOtherJob || areOtherJobs || isRearranged) followSelection();
    // After rows or columns have come or gone, the cursor keeps its place on screen.
    else if (range.value && hasJobsBeyondRange.value && selection.keys.every((key) => projects.jobsByKey.has(key)))
      followSelection();
    else if (range.value) select(range.value.cursor, range.value.corner);
    else if (!projects.jobsByKey.has(selection.current ?? '')) selection.clear();
  });
  watch(() => selection.revealed, reveal);

  return {
    view,
    range,
    findText,
    bounds,
    lastCell,
    hasWholeRows,
    hasJobsBeyondRange,
    select,
    moveTo,
    extendTo,
    selectRows,
    focus,
    finishEditing,
  };
});
