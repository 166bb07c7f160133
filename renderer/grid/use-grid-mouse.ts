import { useColumnStore } from '../stores/columns';
import { useSheetStore } from '../stores/sheet';
import { contains, isSameCell, type Cell } from './range';
import { fillFrom } from './sheet-actions';
import { ROW_HEIGHT } from './grid-theme';

const FILL_HANDLE_PIXELS = 9;
const DRAG_SCROLL_MILLISECONDS = 50;

/** The cell that holds an element. The row numbers are column -1. */
export function cellAt(target: EventTarget | null): Cell | undefined {
  const element = target instanceof Element ? target.closest('.ag-cell') : null;
  const row = element?.closest('.ag-row')?.getAttribute('row-index');
  if (!element || !row) return undefined;
  const column = useColumnStore().shown.findIndex(({ id }) => id === element.getAttribute('col-id'));
  return { row: Number(row), column };
}

function isOnFillHandle({ target, clientX, clientY }: MouseEvent): boolean {
  const box = target instanceof Element && target.closest('.fill-corner')?.getBoundingClientRect();
  return !!box && box.right - clientX < FILL_HANDLE_PIXELS && box.bottom - clientY < FILL_HANDLE_PIXELS;
}

/** Reports each cell that the pointer reaches. Held outside the grid, it goes on in that direction. */
function drag(pane: HTMLElement, from: Cell, reach: (cell: Cell) => void, drop?: () => void): void {
  const { lastCell } = useSheetStore();
  const finished = new AbortController();
  let reached = from;
  let pointer: MouseEvent | undefined;

  function moveTo(cell: Cell | undefined): void {
    if (cell && !isSameCell(cell, reached)) reach((reached = cell));
  }

  function scrollPastEdge(): void {
    if (!pointer || cellAt(pointer.target)) return;
    const { top, bottom, left, right } = pane.getBoundingClientRect();
    const beyond = (at: number, low: number, high: number): number => Math.min(0, at - low) + Math.max(0, at - high);
    const rowsBeyond = beyond(pointer.clientY, top + ROW_HEIGHT, bottom) / ROW_HEIGHT;
    const row = reached.row + Math.sign(rowsBeyond) * Math.ceil(Math.abs(rowsBeyond));
    const column = reached.column + Math.sign(beyond(pointer.clientX, left, right));
    moveTo({
      row: Math.max(0, Math.min(lastCell.row, row)),
      column: Math.max(0, Math.min(lastCell.column, column)),
    });
  }

  const timer = setInterval(scrollPastEdge, DRAG_SCROLL_MILLISECONDS);
  const until = { signal: finished.signal };
  addEventListener('mousemove', (event) => moveTo(cellAt((pointer = event).target)), until);
  addEventListener(
    'mouseup',
    () => {
      clearInterval(timer);
      finished.abort();
      drop?.();
    },
    until,
  );
}

/** Selecting by mouse, and the fill handle. The handler runs before AG Grid's own, which keeps the double click. */
export function useGridMouse(): (event: MouseEvent) => void {
  const sheet = useSheetStore();

  function dragFill(pane: HTMLElement, from: Cell): void {
    const pattern = sheet.bounds;
    if (!pattern) return;
    const reach = ({ row }: Cell): void => {
      sheet.select({ row: pattern.top, column: pattern.left });
      const lastJob = sheet.lastCell.row - 1;
      sheet.extendTo({ row: Math.max(pattern.bottom, Math.min(row, lastJob)), column: pattern.right });
    };
    drag(pane, from, reach, () => fillFrom(pattern, sheet.bounds?.bottom ?? 0));
  }

  function dragRows(pane: HTMLElement, from: Cell, firstRow: number): void {
    sheet.selectRows(firstRow, from.row);
    drag(pane, from, ({ row }) => {
      sheet.selectRows(firstRow, row);
      sheet.view?.show({ row, column: 0 });
    });
  }

  return (event) => {
    const cell = cellAt(event.target);
    if (!cell || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    event.stopPropagation();
    const pane = event.currentTarget as HTMLElement;
    sheet.finishEditing();

    if (event.button !== 0) {
      const isSelected = sheet.bounds && contains(sheet.bounds, { ...cell, column: Math.max(0, cell.column) });
      if (!isSelected) sheet.select(cell);
    } else if (isOnFillHandle(event)) dragFill(pane, cell);
    else if (cell.column < 0) dragRows(pane, cell, event.shiftKey && sheet.range ? sheet.range.cursor.row : cell.row);
    else {
      sheet.select(event.shiftKey && sheet.range ? sheet.range.cursor : cell, cell);
      drag(pane, cell, sheet.extendTo);
    }
    sheet.focus();
  };
}
