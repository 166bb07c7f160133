<script setup lang="ts">
import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RenderApiModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
  type ColumnMovedEvent,
  type ColumnResizedEvent,
  type GridApi,
  type GridOptions,
} from 'ag-grid-community';
import { AgGridVue } from 'ag-grid-vue3';
import { markRaw, nextTick, onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue';
import { isDialogOpen, isTyping } from '../controls/focus';
import { useListener } from '../controls/use-listener';
import { useColumnStore } from '../stores/columns';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSelectionStore } from '../stores/selection';
import { useSheetStore } from '../stores/sheet';
import { nextTurn } from '../background/paced';
import { useNextTurn } from '../background/use-next-turn';
import { BLANK_ROW, columnDefinitions, IMPLYING_COLUMNS, type GridRow } from './column-definitions';
import { gridTheme, ROW_HEIGHT } from './grid-theme';
import './grid.css';
import NameSuggestions from './NameSuggestions.vue';
import { isSameCell, type Cell } from './range';
import { copyText, cutText, pasteText } from './sheet-actions';
import { useColumnWidths } from './use-column-widths';
import { useGridKeyboard } from './use-grid-keyboard';
import { cellAt, useGridMouse } from './use-grid-mouse';

const MODULES = [
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RenderApiModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
];

const projects = useProjectStore();
const planning = usePlanningStore();
const problems = useProblemStore();
const rows = useRowStore();
const columns = useColumnStore();
const selection = useSelectionStore();
const sheet = useSheetStore();

/** Reading a large project and building its grid would together hold up the window. */
const isRead = useNextTurn();
const pane = useTemplateRef('pane');
const names = useTemplateRef('names');
const api = shallowRef<GridApi<GridRow>>();
const onKey = useGridKeyboard(api, () => Math.floor((pane.value?.clientHeight ?? 0) / ROW_HEIGHT) - 2);
const onMouseDown = useGridMouse();
const widths = useColumnWidths(api);

const rowData = (): GridRow[] => [...rows.keys.map((key) => ({ key })), BLANK_ROW];
const hasKeyboard = (): boolean => cellAt(document.activeElement) !== undefined;

function onColumnResized({ finished, source, column }: ColumnResizedEvent): void {
  if (finished && column && source === 'uiColumnResized') columns.setWidth(column.getColId(), column.getActualWidth());
}

function onColumnMoved({ finished, source, column }: ColumnMovedEvent): void {
  if (!finished || !column || source !== 'uiColumnMoved') return;
  const place = (api.value?.getAllGridColumns().indexOf(column) ?? 0) - 1;
  columns.move(column.getColId(), columns.shown[place].id);
}

let builtColumns: typeof columns.shown | undefined;

function buildColumns(grid: GridApi<GridRow>): void {
  if (builtColumns !== columns.shown) grid.setGridOption('columnDefs', columnDefinitions(columns.shown, widths()));
  builtColumns = columns.shown;
}

const options: GridOptions<GridRow> = markRaw({
  theme: gridTheme,
  rowHeight: ROW_HEIGHT,
  rowBuffer: 1,
  defaultColDef: { sortable: false, cellDataType: false },
  getRowId: ({ data }) => `row ${data.key}`,
  alwaysShowVerticalScroll: true,
  animateRows: false,
  stopEditingWhenCellsLoseFocus: true,
  suppressColumnMoveAnimation: true,
  suppressDragLeaveHidesColumns: true,
  suppressOverlays: ['loading', 'noRows'],
  suppressRowHoverHighlight: true,
  suppressScrollOnNewData: true,
  tooltipShowDelay: 300,
  onBodyScroll: () => names.value?.close(),
  onCellEditingStopped: () => isTyping() || names.value?.close(),
  onColumnMoved,
  onColumnResized,
  onGridSizeChanged: ({ clientWidth }) => (columns.paneWidth = clientWidth || columns.paneWidth),
  onGridReady: async (event) => {
    event.api.setGridAriaProperty('label', 'Jobs');
    // Building the first columns and the first rows would together hold up the window.
    buildColumns(event.api);
    await nextTurn();
    if (event.api.isDestroyed()) return;
    api.value = event.api;
    // An empty project is ready for typing.
    if (projects.jobs.length === 0) sheet.focus();
  },
});

function focusCursor(): void {
  const cursor = sheet.range?.cursor;
  const focused = cellAt(document.activeElement);
  if (!cursor || (focused && isSameCell(focused, cursor))) return;
  api.value?.setFocusedCell(cursor.row, columns.shown[cursor.column].id);
}

function show({ row, column }: Cell, isJump = false): void {
  const { top = 0, bottom = 0 } = api.value?.getVerticalPixelRange() ?? {};
  const isFar = (row + 1) * ROW_HEIGHT < top || row * ROW_HEIGHT > bottom;
  api.value?.ensureIndexVisible(row, isJump && isFar ? 'middle' : null);
  api.value?.ensureColumnVisible(columns.shown[column].id);
}

let drawnJobs = projects.jobs;
/** One watcher, so that columns, rows, cells and focus always change in that order. */
watch(
  [
    api,
    () => columns.shown,
    () => rows.keys,
    () => [projects.jobs, rows.source, problems.faults, selection.keys, sheet.range, sheet.findText],
  ],
  ([grid, , keys], [gridBefore, , keysBefore]) => {
    const hadKeyboard = hasKeyboard();
    if (grid) buildColumns(grid);
    if (grid !== gridBefore || keys !== keysBefore) grid?.setGridOption('rowData', rowData());
    grid?.refreshCells();
    // What a cell implies may change though its own value has not.
    if (projects.jobs !== drawnJobs) grid?.refreshCells({ columns: IMPLYING_COLUMNS, force: true });
    drawnJobs = projects.jobs;
    if (hadKeyboard) focusCursor();
  },
);

sheet.view = {
  show: (cell, isJump) => void nextTick(() => show(cell, isJump)),
  finishEditing: () => api.value?.stopEditing(),
  focus: () =>
    void nextTick(() => {
      const cursor = sheet.range?.cursor;
      if (cursor && !pane.value?.querySelector('.cursor')) show(cursor);
      focusCursor();
    }),
};
onBeforeUnmount(() => (sheet.view = undefined));

/** AG Grid moves the focus by itself when it comes down from the header, or in by Tab. */
function followFocus({ target, relatedTarget }: FocusEvent): void {
  const cell = cellAt(target);
  const isFromOutside = relatedTarget !== null && !cellAt(relatedTarget);
  if (cell && isFromOutside && !(sheet.range && isSameCell(cell, sheet.range.cursor))) sheet.select(cell);
}

/** The grid keeps the clipboard after a click on a button, as a spreadsheet does. */
function onClipboard(name: 'copy' | 'cut' | 'paste', act: (clipboard: DataTransfer) => void): void {
  useListener(name, (event) => {
    const isTextSelected = !hasKeyboard() && getSelection()?.isCollapsed === false;
    const hasCells = name === 'paste' || (sheet.range && !isTextSelected);
    if (!event.clipboardData || !hasCells || isTyping() || isDialogOpen() || !pane.value?.offsetHeight) return;
    event.preventDefault();
    act(event.clipboardData);
  });
}
onClipboard('copy', (clipboard) => clipboard.setData('text/plain', copyText()));
onClipboard('cut', (clipboard) => clipboard.setData('text/plain', cutText()));
onClipboard('paste', (clipboard) => {
  pasteText(clipboard.getData('text/plain'));
  sheet.focus();
});
</script>

<template>
  <div
    ref="pane"
    class="sheet"
    :class="{ stale: planning.isStale }"
    @keydown.capture="names?.onKey($event) || onKey($event)"
    @mousedown.capture="onMouseDown"
    @focusin="followFocus"
  >
    <AgGridVue v-if="isRead" class="grid" :modules="MODULES" :grid-options="options" />
    <NameSuggestions ref="names" />
  </div>
</template>

<style scoped>
.sheet {
  flex: 1;
  min-height: 0;
}

.grid {
  height: 100%;
}
</style>
