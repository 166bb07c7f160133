import type { CellClassParams, ColDef } from 'ag-grid-community';
import type { Job } from '../../shared/project/project';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSelectionStore } from '../stores/selection';
import { useSheetStore } from '../stores/sheet';
import { cellText, impliedValue, isRightAligned, shownText } from './cell-content';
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

/** Why an empty cell shows a value. */
const IMPLIED_HINTS: Partial<Record<SheetColumnId, string>> = {
  due: "The order's date, from another of its rows. A date typed here is this operation's own.",
  duration: 'The setup time, and the time per piece for the whole quantity.',
};
export const IMPLYING_COLUMNS = Object.keys(IMPLIED_HINTS);

/** With room to spare: a text that is nearly cut may as well get a tooltip. */
const LETTER_WIDTH = 8;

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

  function isImplied(data?: GridRow): boolean {
    const job = jobOf(data);
    return !!job && impliedValue(job, id, rows.source) !== undefined;
  }

  function hintOf(data: GridRow | undefined, width: number): string | undefined {
    if (isResult(id)) return undefined;
    if (isImplied(data)) return IMPLIED_HINTS[id];
    const text = textOf(data, cellText);
    return (text.length - 1) * LETTER_WIDTH > width ? text : undefined;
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
    ...(id in IMPLIED_HINTS && { valueFormatter: ({ data }) => textOf(data, shownText) }),
    valueSetter: ({ node, newValue }) => {
      writeBlock('typing', [[String(newValue ?? '')]], { row: node?.rowIndex ?? 0, column });
      return true;
    },
    tooltip: ({ data, api }) => reasonOf(data) ?? hintOf(data, api.getColumn(id)?.getActualWidth() ?? Infinity),
    cellClassRules: {
      number: () => isRightAligned(id, projects.notation),
      result: () => isResult(id),
      hint: ({ data }) => id === 'job' && data?.key === BLANK_ROW.key,
      done: ({ data }) => jobOf(data)?.state === 'done',
      implied: ({ data }) => isImplied(data),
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

export const columnDefinitions = (columns: readonly SheetColumn[], widths: readonly number[]): ColDef<GridRow>[] => [
  rowNumberDefinition(),
  ...columns.map((column, at) => ({ ...definition(column, at), width: widths[at] })),
];
