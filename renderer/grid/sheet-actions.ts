import { readClipboard, writeClipboard } from '../../shared/tables/cells/clipboard';
import { MAX_JOBS } from '../../shared/tables/files/limits';
import { countOf, formatNumber } from '../format/locale';
import { useColumnStore } from '../stores/columns';
import { useImportStore } from '../stores/import';
import { useNoticeStore } from '../stores/notices';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSelectionStore } from '../stores/selection';
import { useSheetStore } from '../stores/sheet';
import { blockEdit, hasHeaderRow } from './block-edit';
import { cellText } from './cell-content';
import { withKnownSpellings } from './known-names';
import { fitToSelection, tile, widthOf, type Block, type Bounds, type Cell } from './range';

// What the planner does to the selected cells. Each action is one undo step.

function hasRoomFor(added: number): boolean {
  if (useProjectStore().jobs.length + added <= MAX_JOBS) return true;
  useNoticeStore().fail(`A project holds at most ${formatNumber(MAX_JOBS)} jobs. Split the list, by work centre say.`);
  return false;
}

export function writeBlock(label: string, block: Block, { row, column }: Cell): void {
  const projects = useProjectStore();
  const jobs = useRowStore().jobsIn(row, row + block.length - 1);
  const columns = useColumnStore().shown.slice(column);
  if (!hasRoomFor(block.length - jobs.length)) return;
  const ids = columns.map(({ id }) => id);
  projects.edit(label, withKnownSpellings(blockEdit(block, jobs, ids, projects.notation), projects.project));
}

function readBlock({ top, bottom, left, right }: Bounds): string[][] {
  const { source, jobsIn } = useRowStore();
  const columns = useColumnStore().shown.slice(left, right + 1);
  return jobsIn(top, bottom).map((job) => columns.map(({ id }) => cellText(job, id, source)));
}

export function copyText(): string {
  const { bounds } = useSheetStore();
  return bounds ? writeClipboard(readBlock(bounds)) : '';
}

export function clearCells(label = 'clearing cells'): void {
  const { bounds } = useSheetStore();
  if (!bounds) return;
  const { top, bottom, left, right } = bounds;
  writeBlock(label, tile([['']], bottom - top + 1, right - left + 1), { row: top, column: left });
}

export function cutText(): string {
  const text = copyText();
  clearCells('cutting');
  return text;
}

export function pasteText(text: string): void {
  const sheet = useSheetStore();
  const copied = readClipboard(text);
  const bounds = sheet.bounds ?? { top: sheet.lastCell.row, bottom: sheet.lastCell.row, left: 0, right: 0 };
  if (widthOf(copied) === 0) return;
  if (bounds.top === sheet.lastCell.row && hasHeaderRow(copied)) return void useImportStore().paste(text);

  const block = fitToSelection(copied, bounds);
  const start = { row: bounds.top, column: bounds.left };
  const end = { row: start.row + block.length - 1, column: start.column + widthOf(block) - 1 };
  writeBlock('pasting', block, start);
  sheet.select(start, end);
  const overflow = end.column - sheet.lastCell.column;
  if (overflow > 0) {
    useNoticeStore().fail(`${countOf(overflow, 'column')} did not fit. Show more with Columns, and paste again.`);
  }
}

/** Repeats the cells of `pattern` in the rows below it, down to `lastRow`. */
export function fillFrom(pattern: Bounds, lastRow: number): void {
  const block = readBlock(pattern);
  if (block.length === 0 || lastRow <= pattern.bottom) return;
  const filled = tile(block, lastRow - pattern.bottom, widthOf(block));
  writeBlock('filling down', filled, { row: pattern.bottom + 1, column: pattern.left });
}

/** Copies the selection's first row into its others; a single row takes the row above. */
export function fillDown(): void {
  const { bounds, lastCell } = useSheetStore();
  if (!bounds) return;
  const isOneRow = bounds.top === bounds.bottom;
  const from = isOneRow ? bounds.top - 1 : bounds.top;
  const lastRow = isOneRow ? bounds.bottom : Math.min(bounds.bottom, lastCell.row - 1);
  if (from >= 0) fillFrom({ ...bounds, top: from, bottom: from }, lastRow);
}

/** Jobs that a filter hides are left alone. */
const selectedKeys = (): string[] => useRowStore().keys.filter(useSelectionStore().has);

export function insertRow(): void {
  const projects = useProjectStore();
  const sheet = useSheetStore();
  const row = sheet.range?.cursor.row ?? sheet.lastCell.row;
  const below = useRowStore().jobAt(row);
  if (!hasRoomFor(1)) return;
  projects.edit('inserting a job', { kind: 'insert-jobs', jobs: [{}], at: below && projects.jobs.indexOf(below) });
  sheet.moveTo({ row, column: 0 });
  sheet.focus();
}

export function duplicateRows(): void {
  const keys = selectedKeys();
  if (keys.length === 0 || !hasRoomFor(keys.length)) return;
  useProjectStore().edit(`duplicating ${countOf(keys.length, 'job')}`, { kind: 'duplicate-jobs', keys });
}

export function deleteRows(): void {
  const projects = useProjectStore();
  const sheet = useSheetStore();
  const keys = selectedKeys();
  if (!sheet.bounds || keys.length === 0) return;
  const cursor = { row: sheet.bounds.top, column: sheet.bounds.left };
  projects.edit(`deleting ${countOf(keys.length, 'job')}`, { kind: 'remove-jobs', keys });
  sheet.moveTo(cursor);
}
