<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, nextTick, shallowRef } from 'vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useColumnStore } from '../stores/columns';
import { COLUMN_HINTS } from './column-hints';
import { isResult, type SheetColumnId } from './columns';

const emit = defineEmits<{ close: [] }>();
const columns = useColumnStore();

const newTitle = shallowRef('');
const header = computed(() => newTitle.value.trim());
const isTaken = computed(() => columns.all.some(({ title }) => title.toLowerCase() === header.value.toLowerCase()));

const hintOf = (id: SheetColumnId): string => COLUMN_HINTS[id] ?? (isResult(id) ? 'From the plan' : 'Your own column');
const canSwap = (at: number, step: number): boolean =>
  [columns.all[at], columns.all.at(at + step)].every((column) => column && !column.pinned);

async function swap(at: number, step: number, event: Event): Promise<void> {
  const button = event.currentTarget as HTMLElement;
  columns.move(columns.all[at].id, columns.all[at + step].id);
  await nextTick();
  button.focus();
}

function add(): void {
  if (!header.value || isTaken.value) return;
  columns.add(header.value);
  newTitle.value = '';
}
</script>

<template>
  <ModalDialog title="Columns" :width="760" @close="emit('close')">
    <ul>
      <li v-for="({ id, title, hidden }, at) in columns.all" :key="id" class="row">
        <label class="check">
          <input type="checkbox" :checked="!hidden" :disabled="id === 'job'" @change="columns.setHidden(id, !hidden)" />
          {{ title }}
        </label>
        <span class="muted spacer">{{ hintOf(id) }}</span>
        <button
          type="button"
          class="icon"
          :title="`Move ${title} up`"
          :disabled="!canSwap(at, -1)"
          @click="swap(at, -1, $event)"
        >
          <ArrowUp />
        </button>
        <button
          type="button"
          class="icon"
          :title="`Move ${title} down`"
          :disabled="!canSwap(at, 1)"
          @click="swap(at, 1, $event)"
        >
          <ArrowDown />
        </button>
      </li>
    </ul>
    <template #actions>
      <input
        v-model="newTitle"
        placeholder="A column of your own"
        aria-label="A column of your own"
        @keydown.enter="add"
      />
      <button type="button" :disabled="!header || isTaken" @click="add">Add</button>
      <span v-if="isTaken" class="late">That name is taken.</span>
      <button v-else type="button" class="quiet" @click="columns.reset">Reset</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}

li {
  gap: 0;
  border-bottom: 1px solid var(--border);
}

label {
  width: 170px;
  overflow-wrap: anywhere;
}

button.icon {
  min-height: 26px;
}
</style>
