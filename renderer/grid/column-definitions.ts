import type { CellClassParams, ColDef } from 'ag-grid-community';
import type { Job } from '../../shared/project/project';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSelectionStore } from '../stores/selection';
import { useSheetStore } from '../stores/sheet';
import { borrowedDue, borrowedLateness, cellText, isRightAligned, shownText, type CellSource } from './cell-content';
import { reasonForMark } from './cell-marks';
import { COLUMN_HINTS } from './column-hints';
import ColumnHeader from './ColumnHeader.vue';
import { isResult, type SheetColumn, type SheetColumnId } from './columns';
import { matches } from './find';
import { contains, isSameCell, type Cell } from './range';
import { writeBlock } from './sheet-actions';

/** A row holds only its job's key, so that an edit redraws the cells on screen and touches no other row. */
export interface GridRow {
  readonly key: string;
}

export const BLANK_ROW: GridRow = { key: '' };
const ROW_NUMBER = 'row-number';
export const ROW_NUMBER_WIDTH = 44;

/** Cells in which an operation may show what belongs to its order. */
const BORROWED: Partial<Record<SheetColumnId, (job: Job, source: CellSource) => unknown>> = {
  due: borrowedDue,
  'result:lateness': borrowedLateness,
};
const BORROWED_DUE = "The order's date, from another of its rows. A date typed here is this operation's own.";

function rowNumberDefinition(): ColDef<GridRow> {
  const sheet = useSheetStore();
  const selection = useSelectionStore();
  return {
    colId: ROW_NUMBER,
    headerName: '#',
    headerClass: 'ag-right-aligned-header',
    width: ROW_NUMBER_WIDTH,
    pinned: 'left',
    lockPosition: true,
    resizable: false,
    suppressNavigable: true,
    valueGetter: ({ data, node }) => (data?.key ? (node?.rowIndex ?? 0) + 1 : '+'),
    cellClass: 'row-number',
    cellClassRules: {
      selected: ({ rowIndex, data }) => (data?.key ? selection.has(data.key) : rowIndex === sheet.bounds?.bottom),
    },
  };
}

function definition({ id, title, pinned }: SheetColumn, column: number): ColDef<GridRow> {
  const projects = useProjectStore();
  const rows = useRowStore();
  const selection = useSelectionStore();
  const sheet = useSheetStore();

  const jobOf = (data?: GridRow): Job | undefined => data && projects.jobsByKey.get(data.key);
  const cellOf = ({ rowIndex }: CellClassParams): Cell => ({ row: rowIndex, column });
  const latenessOf = ({ data }: CellClassParams<GridRow>): number =>
    (id.endsWith('lateness') && isResult(id) && rows.source.plannedByKey.get(data?.key ?? '')?.lateness) || 0;

  function textOf(data: GridRow | undefined, write: typeof cellText): string {
    const job = jobOf(data);
    return job ? write(job, id, rows.source) : '';
  }

  function isBorrowed(data?: GridRow): boolean {
    const [job, borrowed] = [jobOf(data), BORROWED[id]];
    return !!job && borrowed?.(job, rows.source) !== undefined;
  }

  function reasonOf(data?: GridRow): string | undefined {
    const job = jobOf(data);
    return job && reasonForMark(job, id);
  }

  return {
    colId: id,
    headerName: title,
    headerComponent: ColumnHeader,
    pinned: pinned ?? null,
    lockPinned: true,
    lockPosition: pinned,
    minWidth: 48,
    editable: !isResult(id),
    headerTooltip: COLUMN_HINTS[id],
    cellEditorParams: { maxLength: 32_767 },
    valueGetter: ({ data }) => textOf(data, cellText),
    ...(id === 'due' && { valueFormatter: ({ data }) => textOf(data, shownText) }),
    valueSetter: ({ node, newValue }) => {
      writeBlock('typing', [[String(newValue ?? '')]], { row: node?.rowIndex ?? 0, column });
      return true;
    },
    tooltip: ({ data }) => reasonOf(data) ?? (id === 'due' && isBorrowed(data) ? BORROWED_DUE : undefined),
    cellClassRules: {
      number: () => isRightAligned(id, projects.notation),
      result: () => isResult(id),
      hint: ({ data }) => id === 'job' && data?.key === BLANK_ROW.key,
      done: ({ data }) => jobOf(data)?.state === 'done',
      borrowed: ({ data }) => isBorrowed(data),
      late: (params) => latenessOf(params) > 0,
      early: (params) => latenessOf(params) < 0,
      bad: ({ data }) => reasonOf(data) !== undefined,
      found: ({ data }) => sheet.findText !== '' && matches(textOf(data, shownText), sheet.findText),
      selected: (params) =>
        sheet.hasJobsBeyondRange
          ? selection.has(params.data?.key ?? '')
          : !!sheet.bounds && contains(sheet.bounds, cellOf(params)),
      cursor: (params) => !!sheet.range && isSameCell(sheet.range.cursor, cellOf(params)),
      'fill-corner': ({ rowIndex, data }) =>
        !isResult(id) && !!data?.key && rowIndex === sheet.bounds?.bottom && column === sheet.bounds.right,
    },
  };
}

export const columnDefinitions = (columns: readonly SheetColumn[]): ColDef<GridRow>[] => [
  rowNumberDefinition(),
  ...columns.map(definition),
];
