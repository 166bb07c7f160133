<script setup lang="ts">
import { computed } from 'vue';
import { COMMANDS, type Command } from '../../shared/commands';
import { isAvailable, runCommand } from './commands';
import { shortcutOf } from './shortcuts';

/** The slot holds the icon. Without `text` the button is that icon alone. */
const { command, text = '', detail = '' } = defineProps<{ command: Command; text?: string; detail?: string }>();

const tooltip = computed(() => {
  const shortcut = shortcutOf(command);
  return [COMMANDS[command].label, detail, shortcut && `(${shortcut})`].filter(Boolean).join(' ');
});
</script>

<template>
  <button
    type="button"
    :class="text ? 'quiet' : 'icon'"
    :aria-label="text || COMMANDS[command].label"
    :title="tooltip"
    :disabled="!isAvailable(command)"
    @click="runCommand(command)"
  >
    <slot /><span v-if="text" class="text">{{ text }}</span>
  </button>
</template>
