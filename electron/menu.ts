import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, type Command, type CommandInfo } from '../shared/commands';
import { logFile } from './log';
import { clearRecent, onRecentFilesChanged, recentFiles } from './preferences/recent-files';
import { openRecent } from './project/opening';
import { tell } from './window/dialogs';
import { onPageLost, whenGreeted } from './window/greeting';
import { showMainWindow } from './window/main-window';
import { handle, send } from './window/messages';

const isMac = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };
const WITHOUT_PROJECT: readonly string[] = ['new', 'open', 'import', 'shortcuts'] satisfies Command[];

let disabled: readonly string[] = [];

/** On macOS the menu outlives the window, so a click may have to bring one back. */
const inWindow = (action: () => unknown) => (): void => {
  showMainWindow();
  void whenGreeted().then(action);
};

function commands(...ids: Command[]): Item[] {
  return ids.map((id) => {
    const { label, shortcut }: CommandInfo = COMMANDS[id];
    const click = inWindow(() => send('command', id));
    const accelerator = isMac ? shortcut?.replace('Delete', 'Backspace') : shortcut;
    // macOS ignores `registerAccelerator`: there, a key that the window leaves alone comes back as a click.
    return { id, label, accelerator, registerAccelerator: false, enabled: !disabled.includes(id), click };
  });
}

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

const grouped = (...groups: Item[][]): Item[] =>
  groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? [LINE, ...group] : group));

function recentMenu(): Item[] {
  const files = recentFiles().map(({ id, fileName }) => ({
    label: fileName.replaceAll('&', '&&'),
    click: inWindow(() => openRecent(id)),
  }));
  return grouped(files, [{ label: 'Clear Recent Files', enabled: files.length > 0, click: clearRecent }]);
}

async function openLog(): Promise<void> {
  if (await shell.openPath(logFile())) await tell('No program could show the log.', `It is in ${logFile()}`);
}

function template(): Item[] {
  const exports = grouped(
    commands('export-csv', 'export-xlsx', 'export-json', 'export-html'),
    commands('export-dispatch-pdf', 'export-report-pdf'),
  );
  const menus: Record<string, Item[]> = {
    '&File': grouped(
      [...commands('new', 'open'), { label: 'Open Recent', submenu: recentMenu() }],
      commands('save', 'save-as'),
      [...commands('import', 'update-from-file'), { label: 'Export', submenu: exports }, ...commands('print')],
      [...commands('close'), isMac ? { role: 'close', accelerator: 'Cmd+Shift+W' } : { role: 'quit' }],
    ),
    '&Edit': grouped(
      commands('undo', 'redo'),
      roles('cut', 'copy', 'paste', 'selectAll'),
      commands('fill-down', 'insert-row', 'duplicate-rows', 'delete-rows'),
      commands('find'),
    ),
    '&View': grouped(
      commands('show-gantt', 'show-orders', 'show-deviation', 'show-load', 'show-dispatch', 'show-compare'),
      commands('columns'),
      roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'),
      app.isPackaged ? [] : [{ role: 'toggleDevTools', accelerator: 'F12' }],
    ),
    '&Plan': grouped(
      commands('plan', 'stop'),
      commands('next-morning', 'promise', 'due-dates', 'scenarios'),
      commands('work-centres', 'calendar', 'changeovers', 'settings'),
    ),
  };
  const help = grouped([...commands('shortcuts'), { label: 'Open Log', click: openLog }], isMac ? [] : roles('about'));
  return [
    ...(isMac ? roles('appMenu') : []),
    ...Object.entries(menus).map(([label, submenu]) => ({ label, submenu })),
    ...(isMac ? roles('windowMenu') : []),
    { role: 'help', label: '&Help', submenu: help },
  ];
}

function buildMenu(): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(template()));
}

function disable(ids: readonly string[]): void {
  disabled = ids;
  for (const id of Object.keys(COMMANDS)) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(id);
    if (item) item.enabled = !ids.includes(id);
  }
}

export function setupMenu(): void {
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: DUELINE_VERSION });
  handle('disableCommands', disable);
  onPageLost(() => disable(Object.keys(COMMANDS).filter((id) => !WITHOUT_PROJECT.includes(id))));
  onRecentFilesChanged(buildMenu);
  buildMenu();
}
