<script setup lang="ts">
import { Search } from '@lucide/vue';
import { shallowRef } from 'vue';
import { useColumnStore } from '../stores/columns';
import { useRowStore } from '../stores/rows';
import { useSheetStore } from '../stores/sheet';
import { shownText } from './cell-content';
import { findCell, matches } from './find';
import type { Cell } from './range';

const rows = useRowStore();
const columns = useColumnStore();
const sheet = useSheetStore();
const isMissing = shallowRef(false);

function find(step: 1 | -1, skip: 0 | 1): void {
  const { findText } = sheet;
  const { shown } = columns;
  const { source } = rows;
  const jobs = rows.jobsIn(0, rows.keys.length);
  const isMatch = ({ row, column }: Cell): boolean => matches(shownText(jobs[row], shown[column].id, source), findText);
  const from = sheet.range?.cursor ?? { row: 0, column: 0 };
  const found = findText && findCell({ rows: jobs.length, columns: shown.length }, isMatch, { from, step, skip });
  isMissing.value = found === undefined;
  if (found) sheet.moveTo(found);
}

function leave(): void {
  sheet.findText = '';
  sheet.focus();
}
</script>

<template>
  <span class="late" aria-live="polite">{{ isMissing && sheet.findText ? 'No match' : '' }}</span>
  <label class="find">
    <Search />
    <input
      id="find"
      v-model="sheet.findText"
      type="search"
      placeholder="Find"
      aria-label="Find"
      title="Enter finds the next, Shift+Enter the previous"
      @input="find(1, 0)"
      @keydown.enter="find($event.shiftKey ? -1 : 1, 1)"
      @keydown.esc="leave"
    />
  </label>
</template>

<style scoped>
.find {
  position: relative;
}

svg {
  position: absolute;
  top: 6px;
  left: 7px;
  width: 14px;
  height: 14px;
  color: var(--text-muted);
}

input {
  width: 160px;
  min-height: 26px;
  padding-left: 26px;
}
</style>
