import { computed, watch } from 'vue';
import { COMMANDS, type Command } from '../../shared/commands';
import { focusNextPane, isDialogOpen, isTyping } from '../controls/focus';
import { useListener } from '../controls/use-listener';
import { useSheetStore } from '../stores/sheet';
import { isAvailable, runCommand } from './commands';
import { commandFor } from './shortcuts';

/** In a text box their keys edit the text. */
const TEXT_COMMANDS: readonly Command[] = ['undo', 'redo', 'delete-rows'];

function onKey(event: KeyboardEvent): void {
  if (isDialogOpen()) return;
  if (event.key === 'F6') {
    event.preventDefault();
    if (focusNextPane(event.shiftKey ? -1 : 1)?.dataset.pane === 'grid') useSheetStore().focus();
    return;
  }
  const command = commandFor(event);
  if (!command || (isTyping() && TEXT_COMMANDS.includes(command))) return;
  event.preventDefault();
  void runCommand(command);
}

function onMenu(command: Command): void {
  if (isTyping() && (command === 'undo' || command === 'redo')) document.execCommand(command);
  else if (!isDialogOpen()) void runCommand(command);
}

/** Runs the commands that come from the keyboard and the native menu, and greys those that cannot run. */
export function useCommandInput(): void {
  useListener('keydown', onKey);
  window.dueline.on('command', onMenu);

  // Undo and Redo stay enabled, because they also serve text boxes.
  const greyable = (Object.keys(COMMANDS) as Command[]).filter((command) => command !== 'undo' && command !== 'redo');
  const unavailable = computed(() => greyable.filter((command) => !isAvailable(command)));
  watch(
    () => unavailable.value.join(),
    () => void window.dueline.invoke('disableCommands', unavailable.value),
    { immediate: true },
  );
}
