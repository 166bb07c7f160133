<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { useSetting } from '../shell/use-setting';
import { useDialogStore } from '../stores/dialogs';
import { ignoring, usePriorityQuestion } from './use-priority-question';

const dialogs = useDialogStore();
const header = usePriorityQuestion();
const priorities = useSetting('priorities', 'the priorities');
</script>

<template>
  <section v-if="header" class="row" aria-label="Priorities">
    <Flag />
    <span class="spacer">The column "{{ header }}" looks like a priority. Should the plan weigh lateness by it?</span>
    <button type="button" @click="dialogs.open('priorities')">Say what it means…</button>
    <button type="button" class="quiet" @click="priorities = ignoring(header)">Ignore it</button>
  </section>
</template>

<style scoped>
section {
  padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--border);
  background: var(--accent-soft);
}

button {
  min-height: 26px;
}
</style>
