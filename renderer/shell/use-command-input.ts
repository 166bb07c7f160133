import { computed, shallowRef, watch } from 'vue';
import { COMMANDS, type Command } from '../../shared/commands';
import { focusNextPane, isDialogOpen, isTyping } from '../controls/focus';
import { useListener } from '../controls/use-listener';
import { useSheetStore } from '../stores/sheet';
import { isAvailable, runCommand } from './commands';
import { commandFor } from './shortcuts';

/** In a text box their keys edit the text. */
const TEXT_COMMANDS: readonly Command[] = ['undo', 'redo', 'delete-rows'];
/** They change the selected jobs, which is not meant by someone who types outside the grid. */
const GRID_COMMANDS: readonly Command[] = ['fill-down', 'insert-row', 'duplicate-rows'];

/** What must leave the project alone while the keyboard is where it is, whether asked by a key or by the menu. */
function barredByTyping(): readonly Command[] {
  if (!isTyping()) return [];
  return document.activeElement?.closest('.ag-cell') ? TEXT_COMMANDS : [...TEXT_COMMANDS, ...GRID_COMMANDS];
}

function onKey(event: KeyboardEvent): void {
  if (isDialogOpen()) return;
  if (event.key === 'F6') {
    event.preventDefault();
    if (focusNextPane(event.shiftKey ? -1 : 1)?.dataset.pane === 'grid') useSheetStore().focus();
    return;
  }
  const command = commandFor(event);
  if (!command || barredByTyping().includes(command)) return;
  event.preventDefault();
  void runCommand(command);
}

function onMenu(command: Command): void {
  if (isTyping() && (command === 'undo' || command === 'redo')) document.execCommand(command);
  else if (!isDialogOpen() && !barredByTyping().includes(command)) void runCommand(command);
}

/** Runs the commands that come from the keyboard and the native menu, and greys those that cannot run. */
export function useCommandInput(): void {
  useListener('keydown', onKey);
  window.dueline.on('command', onMenu);

  const barred = shallowRef(barredByTyping());
  for (const change of ['focusin', 'focusout'] as const) useListener(change, () => (barred.value = barredByTyping()));

  // Undo and Redo stay enabled, because they also serve text boxes.
  const greyable = (Object.keys(COMMANDS) as Command[]).filter((command) => command !== 'undo' && command !== 'redo');
  const unavailable = computed(() =>
    greyable.filter((command) => !isAvailable(command) || barred.value.includes(command)),
  );
  watch(
    () => unavailable.value.join(),
    () => void window.dueline.invoke('disableCommands', unavailable.value),
    { immediate: true },
  );
}
