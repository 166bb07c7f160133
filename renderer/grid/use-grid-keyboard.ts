import type { GridApi } from 'ag-grid-community';
import type { Ref } from 'vue';
import { commandFor } from '../shell/shortcuts';
import { useColumnStore } from '../stores/columns';
import { useRowStore } from '../stores/rows';
import { useSheetStore } from '../stores/sheet';
import { isResult, type SheetColumnId } from './columns';
import type { Cell } from './range';
import { clearCells, deleteRows } from './sheet-actions';

const ARROWS: Partial<Record<string, Cell>> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

/** Excel's keys. The handler runs before AG Grid's own, which keeps only typing, F2, Esc and the header's keys. */
export function useGridKeyboard(api: Ref<GridApi | undefined>, pageRows: () => number): (event: KeyboardEvent) => void {
  const sheet = useSheetStore();
  const rows = useRowStore();
  const columns = useColumnStore();

  /** Editing began by typing over the cell, so the arrows leave it. After F2 they move in its text. */
  let isOverwriting = false;
  /** Enter after a run of Tabs goes back to the column where the run began. */
  let tabRun: { readonly firstColumn: number; readonly at: Cell | undefined } | undefined;

  function destination({ key, ctrlKey, metaKey }: KeyboardEvent, { row, column }: Cell): Cell | undefined {
    const toEdge = ctrlKey || metaKey;
    const lastJob = Math.max(0, sheet.lastCell.row - 1);
    const arrow = ARROWS[key];
    if (arrow && !toEdge) return { row: row + arrow.row, column: column + arrow.column };
    if (arrow?.row) return { row: arrow.row < 0 ? 0 : Math.max(row, lastJob), column };
    if (arrow) return { row, column: arrow.column < 0 ? 0 : sheet.lastCell.column };
    if (key === 'Home') return { row: toEdge ? 0 : row, column: 0 };
    if (key === 'End') return { row: toEdge ? lastJob : row, column: sheet.lastCell.column };
    if (key === 'PageUp') return { row: row - pageRows(), column };
    return key === 'PageDown' ? { row: row + pageRows(), column } : undefined;
  }

  const runStart = (cursor: Cell): number =>
    tabRun && tabRun.at === sheet.range?.cursor ? tabRun.firstColumn : cursor.column;

  /** Tab passes over the results, and leaves the grid at either end. */
  function tab(cursor: Cell, step: 1 | -1): boolean {
    const typed = columns.shown.flatMap(({ id }, at) => (isResult(id) ? [] : [at]));
    if (step < 0) typed.reverse();
    const column = typed.find((at) => (at - cursor.column) * step > 0);
    const row = column === undefined ? cursor.row + step : cursor.row;
    if (row < 0 || row > sheet.lastCell.row) return false;
    const firstColumn = column === undefined ? typed[0] : runStart(cursor);
    sheet.moveTo({ row, column: column ?? typed[0] });
    tabRun = { firstColumn, at: sheet.range?.cursor };
    return true;
  }

  function leaveCell({ key, shiftKey }: KeyboardEvent, cursor: Cell): boolean {
    const column = runStart(cursor);
    sheet.finishEditing();
    if (key === 'Tab') return tab(cursor, shiftKey ? -1 : 1);
    sheet.moveTo({ row: cursor.row + (shiftKey ? -1 : 1), column });
    return true;
  }

  function whileEditing(event: KeyboardEvent, cursor: Cell): boolean {
    if (event.key === 'F2') isOverwriting = !isOverwriting;
    const arrow = isOverwriting && !event.shiftKey && ARROWS[event.key];
    if (!arrow) return false;
    sheet.finishEditing();
    sheet.moveTo({ row: cursor.row + arrow.row, column: cursor.column + arrow.column });
    return true;
  }

  function onCell(event: KeyboardEvent, cursor: Cell, corner: Cell): boolean {
    const { key, shiftKey } = event;
    const withControl = event.ctrlKey || event.metaKey;
    const lastJob = sheet.lastCell.row - 1;
    const target = destination(event, shiftKey ? corner : cursor);
    isOverwriting = key.length === 1;

    if (event.altKey && key === 'ArrowDown') rows.filterBeingChosen = columns.shown[cursor.column].id;
    else if (target && shiftKey) sheet.extendTo(target);
    else if (key === 'ArrowUp' && cursor.row === 0) api.value?.setFocusedHeader(columns.shown[cursor.column].id);
    else if (target) sheet.moveTo(target);
    else if (withControl && key.toLowerCase() === 'a') sheet.selectRows(0, lastJob);
    else if (withControl && key === ' ') sheet.select({ ...cursor, row: 0 }, { ...corner, row: lastJob });
    else if (shiftKey && key === ' ') sheet.selectRows(cursor.row, corner.row);
    else if (key !== 'Delete' && key !== 'Backspace') return false;
    else if (sheet.hasWholeRows || commandFor(event) === 'delete-rows') deleteRows();
    else clearCells();
    return true;
  }

  function onHeader({ key, altKey }: KeyboardEvent, id: SheetColumnId): boolean {
    if (key === 'Enter') rows.cycleSort(id);
    else if (altKey && key === 'ArrowDown') rows.filterBeingChosen = id;
    else return false;
    return true;
  }

  function handle(event: KeyboardEvent): boolean {
    const target = event.target as HTMLElement;
    const headerId = target.closest('.ag-header-cell')?.getAttribute('col-id');
    const header = columns.shown.find(({ id }) => id === headerId);
    if (header) return onHeader(event, header.id);
    if (!sheet.range || !target.closest('.ag-cell') || event.isComposing) return false;
    const { cursor, corner } = sheet.range;
    if (event.key === 'Enter' || event.key === 'Tab') return leaveCell(event, cursor);
    return target instanceof HTMLInputElement ? whileEditing(event, cursor) : onCell(event, cursor, corner);
  }

  return (event) => {
    if (!handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
    isOverwriting = false;
  };
}
