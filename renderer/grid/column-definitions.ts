import type { CellClassParams, ColDef } from 'ag-grid-community';
import type { Job } from '../../shared/project/project';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSheetStore } from '../stores/sheet';
import { cellText, isRightAligned } from './cell-content';
import { reasonForMark } from './cell-marks';
import ColumnHeader from './ColumnHeader.vue';
import { isResult, type SheetColumn } from './columns';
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

function rowNumberDefinition(): ColDef<GridRow> {
  const sheet = useSheetStore();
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
      selected: ({ rowIndex }) => !!sheet.bounds && rowIndex >= sheet.bounds.top && rowIndex <= sheet.bounds.bottom,
    },
  };
}

function definition({ id, title, pinned }: SheetColumn, column: number): ColDef<GridRow> {
  const projects = useProjectStore();
  const rows = useRowStore();
  const sheet = useSheetStore();

  const jobOf = (data?: GridRow): Job | undefined => data && projects.jobsByKey.get(data.key);
  const cellOf = ({ rowIndex }: CellClassParams): Cell => ({ row: rowIndex, column });
  const latenessOf = ({ data }: CellClassParams<GridRow>): number =>
    (id.endsWith('lateness') && isResult(id) && rows.source.plannedByKey.get(data?.key ?? '')?.lateness) || 0;

  function textOf(data?: GridRow): string {
    const job = jobOf(data);
    return job ? cellText(job, id, rows.source) : '';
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
    cellEditorParams: { maxLength: 32_767 },
    valueGetter: ({ data }) => textOf(data),
    valueSetter: ({ node, newValue }) => {
      writeBlock('typing', [[String(newValue ?? '')]], { row: node?.rowIndex ?? 0, column });
      return true;
    },
    tooltipValueGetter: ({ data }) => reasonOf(data),
    cellClassRules: {
      number: () => isRightAligned(id, projects.notation),
      result: () => isResult(id),
      hint: ({ data }) => id === 'job' && data?.key === BLANK_ROW.key,
      done: ({ data }) => jobOf(data)?.state === 'done',
      late: (params) => latenessOf(params) > 0,
      early: (params) => latenessOf(params) < 0,
      bad: ({ data }) => reasonOf(data) !== undefined,
      found: ({ data }) => sheet.findText !== '' && matches(textOf(data), sheet.findText),
      selected: (params) => !!sheet.bounds && contains(sheet.bounds, cellOf(params)),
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
