<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { readClipboard } from '../../shared/tables/cells/clipboard';
import type { Notation } from '../../shared/tables/cells/notation';
import { cellName, isForbidden, rowTitle, START, whyCellUnread, type CellTexts } from './changeover-draft';

const props = defineProps<{
  families: readonly string[];
  texts: CellTexts | undefined;
  /** The tables that fill this one's empty cells, the narrowest first. */
  wider: readonly (CellTexts | undefined)[];
  otherwise: string;
  notation: Notation;
}>();
const emit = defineEmits<{ type: [cell: string, text: string] }>();
const body = useTemplateRef('body');

const MOST_SHOWN = 30;

const search = ref({ from: '', to: '' });
const matching = (sought: string): string[] =>
  props.families.filter((family) => family.toLowerCase().includes(sought.trim().toLowerCase()));
const rows = computed(() => [START, ...matching(search.value.from)]);
const columns = computed(() => matching(search.value.to));
const textOf = (from: string, to: string): string => props.texts?.get(cellName(from, to)) ?? '';

function inheritedText(from: string, to: string): string {
  const wider = props.wider.map((texts) => texts?.get(cellName(from, to))?.trim()).find(Boolean);
  return wider ?? ((from !== to && props.otherwise) || '0');
}

function focus(row: number, column: number): void {
  body.value?.rows[row]?.querySelectorAll('input')[column]?.select();
}

/** Left and right leave a cell only from the ends of its text. */
function leaveSideways(event: KeyboardEvent, row: number, column: number, direction: number): void {
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  if (direction < 0 ? selectionStart !== 0 : selectionEnd !== value.length) return;
  event.preventDefault();
  focus(row, column + direction);
}

function paste(event: ClipboardEvent, row: number, column: number): void {
  const block = readClipboard(event.clipboardData?.getData('text/plain') ?? '');
  if (block.flat().length < 2) return;
  event.preventDefault();
  rows.value.slice(row, row + block.length).forEach((from, down) => {
    const reached = columns.value.slice(column, column + block[down].length);
    reached.forEach((to, across) => emit('type', cellName(from, to), block[down][across]));
  });
}
</script>

<template>
  <div v-if="families.length > MOST_SHOWN" class="row">
    <input v-model="search.from" type="search" aria-label="Find rows" placeholder="Find rows" />
    <input v-model="search.to" type="search" aria-label="Find columns" placeholder="Find columns" />
    <span class="muted">Up to {{ MOST_SHOWN }} of the {{ families.length }} families are shown at a time.</span>
  </div>
  <div class="matrix">
    <table aria-label="Changeover times">
      <thead>
        <tr>
          <th scope="col">From ↓ to →</th>
          <th v-for="to in columns.slice(0, MOST_SHOWN)" :key="to" scope="col" :title="to">{{ to }}</th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr v-for="(from, row) in rows.slice(0, MOST_SHOWN + 1)" :key="from">
          <th scope="row" :title="from">{{ rowTitle(from) }}</th>
          <td v-for="(to, column) in columns.slice(0, MOST_SHOWN)" :key="to" :class="{ same: from === to }">
            <input
              :value="textOf(from, to)"
              :class="{ forbidden: isForbidden(textOf(from, to)) }"
              :placeholder="inheritedText(from, to)"
              :aria-label="`${rowTitle(from)} to ${to}`"
              :aria-invalid="!!whyCellUnread(textOf(from, to), notation)"
              @input="emit('type', cellName(from, to), ($event.target as HTMLInputElement).value)"
              @paste="paste($event, row, column)"
              @keydown.up.prevent="focus(row - 1, column)"
              @keydown.down.prevent="focus(row + 1, column)"
              @keydown.enter.prevent="focus(row + 1, column)"
              @keydown.left.exact="leaveSideways($event, row, column, -1)"
              @keydown.right.exact="leaveSideways($event, row, column, 1)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.matrix {
  max-height: 50vh;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  scroll-padding: 32px 0 0 140px;
}

table {
  width: 100%;
  border-spacing: 0;
}

th {
  position: sticky;
  inset: 0 auto auto 0;
  max-width: 140px;
  padding: 6px var(--space-2);
  overflow: hidden;
  background: var(--surface-alt);
  font-size: var(--font-small);
  font-weight: 600;
  text-align: end;
  text-overflow: ellipsis;
  white-space: nowrap;
}

th:first-child {
  text-align: start;
}

thead th {
  z-index: 1;
}

thead th:first-child {
  z-index: 2;
  color: var(--text-muted);
}

td {
  padding: 0;
  border: solid var(--border);
  border-width: 1px 0 0 1px;
}

.same {
  background: var(--surface-alt);
}

td input {
  width: 100%;
  min-width: 64px;
  border: 0;
  border-radius: 0;
  outline-offset: -2px;
  background: none;
  font-weight: 500;
  text-align: end;
}

td input.forbidden {
  background: var(--warning-soft);
  font-weight: 700;
}

td input::placeholder {
  font-style: italic;
  font-weight: 400;
}

td input[aria-invalid='true'] {
  background: var(--late-soft);
  text-decoration: underline wavy var(--late);
}
</style>
