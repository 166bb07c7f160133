<script setup lang="ts">
import { COMMANDS, type Command } from '../../shared/commands';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatShortcut, shortcutOf } from './shortcuts';

defineEmits<{ close: [] }>();

const commands = (Object.keys(COMMANDS) as Command[]).flatMap((command) => {
  const shortcut = shortcutOf(command);
  return shortcut ? [[COMMANDS[command].label.replace('…', ''), shortcut]] : [];
});

const GROUPS = {
  Everywhere: [...commands, ['Next pane', 'F6']],
  'Job grid': [
    ['Replace a cell', 'Just type'],
    ['Edit a cell', 'F2'],
    ['Accept and go down', 'Enter'],
    ['Accept and go right', 'Tab'],
    ['Take a suggested name', '↓, Enter'],
    ['Cancel typing', 'Esc'],
    ['Go to the edge', 'CmdOrCtrl+Arrow'],
    ['First or last cell', 'CmdOrCtrl+Home / End'],
    ['Select a range', 'Shift+Arrow'],
    ['Select rows', 'Shift+Space'],
    ['Select columns', 'Ctrl+Space'],
    ['Select all', 'CmdOrCtrl+A'],
    ['Cut, copy, paste', 'CmdOrCtrl+X / C / V'],
    ['Clear cells, delete whole rows', 'Delete'],
    ['Filter the column', 'Alt+↓'],
    ['Sort, on a header', 'Enter'],
    ['Move a header', 'Shift+← / →'],
    ['Resize a header', 'Alt+← / →'],
    ['Menu of the cell', 'Shift+F10'],
  ],
  'Gantt chart': [
    ['Previous or next job', '← / →'],
    ['Another work centre', '↑ / ↓'],
    ['First or last job', 'Home / End'],
    ['Run it earlier or later', 'Alt+← / →'],
    ['Move it in time, to pin it', 'Shift+← / →'],
    ['Accept the move', 'Enter'],
    ['Cancel the move', 'Esc'],
    ['Pin or unpin', 'P'],
    ['Zoom', '+ / −'],
    ['Fit', '0'],
    ['Pan', 'Page Up / Down'],
  ],
};
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" :width="1000" @close="$emit('close')">
    <div class="groups" tabindex="0" role="group" aria-label="Shortcuts">
      <div v-for="(entries, title) in GROUPS" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <div v-for="[action, keys] in entries" :key="action" class="row">
            <dt class="spacer">{{ action }}</dt>
            <dd>
              <kbd>{{ formatShortcut(keys) }}</kbd>
            </dd>
          </div>
        </dl>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 32px;
  outline: 0;
}

h3 {
  margin-bottom: var(--space-1);
  padding-bottom: var(--space-1);
  border-bottom: 1px solid var(--border);
}

.row {
  min-height: 22px;
}
</style>
