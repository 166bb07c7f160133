<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue';
import { groupNames } from '../../shared/project/work-centres';
import { useListener } from '../controls/use-listener';
import { inReadingOrder } from '../format/reading-order';
import { useProjectStore } from '../stores/project';
import { useSheetStore } from '../stores/sheet';
import { isNameColumn, knownNames } from './known-names';
import { suggestNames } from './name-suggestions';

const projects = useProjectStore();
const sheet = useSheetStore();

const editor = shallowRef<{ input: HTMLInputElement; column: string; known: readonly string[] }>();
const typed = shallowRef('');
const chosen = shallowRef(-1);

const suggestions = computed(() => {
  const { column = '', known = [] } = editor.value ?? {};
  return suggestNames(typed.value, known, column === 'machine' || column === 'tool');
});
const groups = computed(() => (editor.value?.column === 'machine' ? groupNames(projects.project) : []));

/** Under the cell, or above one in the lower part of the window. */
const place = computed(() => {
  const { left = 0, top = 0, bottom = 0, width = 0 } = editor.value?.input.getBoundingClientRect() ?? {};
  const edge = bottom > innerHeight * 0.65 ? { bottom: `${innerHeight - top + 2}px` } : { top: `${bottom + 2}px` };
  return { ...edge, left: `${left}px`, minWidth: `${width}px` };
});

function follow({ target, isTrusted }: Event): void {
  if (!(target instanceof HTMLInputElement) || !isTrusted) return;
  const column = target.closest('.sheet .ag-cell')?.getAttribute('col-id') ?? '';
  if (!isNameColumn(column)) return;
  if (editor.value?.input !== target) {
    editor.value = { input: target, column, known: knownNames(projects.project, column).sort(inReadingOrder) };
  }
  typed.value = target.value;
  chosen.value = -1;
}

function close(): void {
  editor.value = undefined;
}

useListener('focusin', follow);
useListener('input', follow);
useListener('focusout', close);

/** The name goes into the cell at once, so that Enter and Tab need no special case. */
function choose(at: number): void {
  const input = editor.value?.input;
  if (!input) return;
  chosen.value = at;
  input.value = at < 0 ? typed.value : suggestions.value[at].text;
  input.dispatchEvent(new Event('input'));
}

function take(at: number): void {
  choose(at);
  sheet.finishEditing();
  close();
  sheet.focus();
}

/** Whether the list used the key. */
function onKey(event: KeyboardEvent): boolean {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const count = suggestions.value.length;
  if (!step || count === 0 || event.target !== editor.value?.input || (step < 0 && chosen.value < 0)) return false;
  choose(Math.min(chosen.value + step, count - 1));
  event.preventDefault();
  event.stopPropagation();
  return true;
}

// The grid makes the box, so its part in the list is set by hand.
watchEffect(() => {
  const isOpen = suggestions.value.length > 0;
  const attributes = {
    role: 'combobox',
    'aria-expanded': String(isOpen),
    'aria-controls': isOpen ? 'known-names' : '',
    'aria-activedescendant': chosen.value < 0 ? '' : `known-name-${chosen.value}`,
  };
  for (const [name, value] of Object.entries(attributes)) editor.value?.input.setAttribute(name, value);
});

defineExpose({ onKey, close });
</script>

<template>
  <ul v-if="suggestions.length > 0" id="known-names" role="listbox" aria-label="Known names" :style="place">
    <li
      v-for="({ name }, at) in suggestions"
      :id="`known-name-${at}`"
      :key="name"
      role="option"
      :aria-selected="at === chosen"
      @mousedown.prevent="take(at)"
    >
      {{ name }} <span v-if="groups.includes(name)" class="muted">group</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  position: fixed;
  z-index: 10;
  max-width: 360px;
  margin: 0;
  padding: var(--space-1);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}

li {
  padding: var(--space-1) var(--space-2);
  overflow: hidden;
  border-radius: 4px;
  text-overflow: ellipsis;
  white-space: nowrap;
  cursor: pointer;
}

li:hover {
  background: var(--surface-hover);
}

li[aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
