import { nextTick } from 'vue';
import { COMMANDS, type Command } from '../../shared/commands';
import type { MenuItem } from '../controls/menu-item';
import { deleteRows, duplicateRows, fillDown, insertRow } from '../grid/sheet-actions';
import { useDialogStore, type DialogName } from '../stores/dialogs';
import { useFileStore } from '../stores/files';
import { useImportStore } from '../stores/import';
import { useLayoutStore, type View } from '../stores/layout';
import { useNoticeStore } from '../stores/notices';
import { usePlanningStore } from '../stores/planning';
import { usePrintingStore } from '../stores/printing';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { useSheetStore } from '../stores/sheet';
import { shortcutOf } from './shortcuts';

interface Action {
  readonly isAvailable: () => boolean;
  readonly run: () => unknown;
}

const when = (isAvailable: Action['isAvailable'], run: Action['run']): Action => ({ isAvailable, run });

const always = (): boolean => true;
const isOpen = (): boolean => useProjectStore().isOpen;
const hasJobs = (): boolean => useProjectStore().jobs.length > 0;
const hasPlan = (): boolean => usePlanningStore().plan !== undefined;
const hasSelection = (): boolean => useSelectionStore().keys.length > 0;
const isSolving = (): boolean => usePlanningStore().isSolving;

const dialog = (name: DialogName, isAvailable = isOpen): Action => when(isAvailable, () => useDialogStore().open(name));
const view = (name: View): Action => when(isOpen, () => (useLayoutStore().view = name));
const exported = (format: 'csv' | 'xlsx' | 'json' | 'html'): Action =>
  when(hasJobs, () => useFileStore().exportAs(format));

async function find(): Promise<void> {
  useLayoutStore().isViewMaximised = false;
  await nextTick();
  document.querySelector<HTMLInputElement>('#find')?.select();
}

// prettier-ignore
const ACTIONS: Readonly<Record<Command, Action>> = {
  new: when(always, () => useFileStore().startEmpty()),
  open: when(always, () => window.dueline.invoke('open')),
  save: when(isOpen, () => window.dueline.invoke('save')),
  'save-as': when(isOpen, () => window.dueline.invoke('saveAs')),
  close: when(isOpen, () => useFileStore().close()),
  import: when(always, () => useImportStore().chooseFile()),
  'update-from-file': when(hasJobs, () => useImportStore().chooseFile('update')),
  'export-csv': exported('csv'),
  'export-xlsx': exported('xlsx'),
  'export-json': exported('json'),
  'export-html': exported('html'),
  'export-dispatch-pdf': when(hasPlan, () => usePrintingStore().saveDispatchList()),
  'export-report-pdf': when(hasPlan, () => usePrintingStore().savePlanReport()),
  print: dialog('print', hasPlan),
  undo: when(() => useProjectStore().undoLabel !== undefined, () => useProjectStore().undo()),
  redo: when(() => useProjectStore().redoLabel !== undefined, () => useProjectStore().redo()),
  'fill-down': when(isOpen, fillDown),
  'insert-row': when(isOpen, insertRow),
  'duplicate-rows': when(hasSelection, duplicateRows),
  'delete-rows': when(hasSelection, deleteRows),
  find: when(isOpen, find),
  columns: dialog('columns'),
  'show-gantt': view('gantt'),
  'show-orders': view('orders'),
  'show-deviation': view('deviation'),
  'show-load': view('load'),
  'show-dispatch': view('dispatch'),
  'show-compare': view('compare'),
  plan: when(() => isOpen() && !isSolving(), () => usePlanningStore().start()),
  stop: when(isSolving, () => usePlanningStore().stop()),
  'next-morning': dialog('next-morning', hasJobs),
  promise: dialog('promise'),
  'due-dates': dialog('due-dates', hasJobs),
  scenarios: dialog('scenarios'),
  'work-centres': dialog('work-centres'),
  calendar: dialog('calendar'),
  changeovers: dialog('changeovers'),
  settings: dialog('settings'),
  shortcuts: dialog('shortcuts', always),
};

export const isAvailable = (command: Command): boolean => ACTIONS[command].isAvailable();

/** Whatever is half typed in a cell counts first, and a failure is told to the planner. */
export async function runCommand(command: Command): Promise<void> {
  try {
    useSheetStore().finishEditing();
    if (isAvailable(command)) await ACTIONS[command].run();
  } catch (error) {
    useNoticeStore().fail(error);
  }
}

export const commandItem = (command: Command): MenuItem => ({
  label: COMMANDS[command].label,
  hint: shortcutOf(command),
  disabled: !isAvailable(command),
  run: () => runCommand(command),
});
