import type { MenuItem } from '../controls/menu-item';
import { commandItem } from '../shell/commands';
import { formatShortcut } from '../shell/shortcuts';
import { useColumnStore } from '../stores/columns';
import { useRowStore } from '../stores/rows';
import { filterValues } from './cell-content';
import type { SheetColumnId } from './columns';
import type { Cell } from './range';
import { copyText, cutText, pasteText } from './sheet-actions';

function clipboardItems(): MenuItem[] {
  const desktop = window.dueline;
  return [
    { label: 'Cut', hint: formatShortcut('CmdOrCtrl+X'), run: () => desktop.invoke('writeClipboard', cutText()) },
    { label: 'Copy', hint: formatShortcut('CmdOrCtrl+C'), run: () => desktop.invoke('writeClipboard', copyText()) },
    { label: 'Paste', hint: formatShortcut('CmdOrCtrl+V'), run: () => desktop.invoke('readClipboard').then(pasteText) },
  ];
}

export function columnMenu(column: SheetColumnId): MenuItem[] {
  const rows = useRowStore();
  return [
    { label: 'Sort ascending', run: () => rows.sortBy({ column, direction: 'ascending' }) },
    { label: 'Sort descending', run: () => rows.sortBy({ column, direction: 'descending' }) },
    { label: 'Filter…', hint: formatShortcut('Alt+↓'), run: () => (rows.filterBeingChosen = column) },
    { label: 'Hide column', disabled: column === 'job', run: () => useColumnStore().setHidden(column, true) },
  ];
}

export function cellMenu({ row, column }: Cell): MenuItem[] {
  const rows = useRowStore();
  const { id } = useColumnStore().shown[Math.max(0, column)];
  const job = rows.jobAt(row);
  const showAlike = (): void => job && rows.filterBy(id, new Set(filterValues(job, id, rows.source)));
  return [
    ...clipboardItems(),
    commandItem('fill-down'),
    { ...commandItem('insert-row'), startsGroup: true },
    commandItem('duplicate-rows'),
    commandItem('delete-rows'),
    { label: 'Show only this value', startsGroup: true, disabled: !job, run: showAlike },
    ...columnMenu(id),
  ];
}
