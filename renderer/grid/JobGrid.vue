<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import EmptyState from '../controls/EmptyState.vue';
import type { MenuItem } from '../controls/menu-item';
import PopupMenu from '../controls/PopupMenu.vue';
import ProblemList from '../problems/ProblemList.vue';
import PriorityQuestion from '../settings/PriorityQuestion.vue';
import { commandItem, runCommand } from '../shell/commands';
import { useColumnStore } from '../stores/columns';
import { useProblemStore } from '../stores/problems';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { cellMenu, columnMenu } from './cell-menu';
import ColumnFilter from './ColumnFilter.vue';
import GridToolbar from './GridToolbar.vue';
import JobSheet from './JobSheet.vue';
import { cellAt } from './use-grid-mouse';

const projects = useProjectStore();
const problems = useProblemStore();
const rows = useRowStore();
const columns = useColumnStore();

const menu = shallowRef<{ items: MenuItem[]; x: number; y: number }>();
const filtered = computed(() => columns.shown.find(({ id }) => id === rows.filterBeingChosen));

function openMenu(event: MouseEvent): void {
  const target = event.target as HTMLElement;
  const cell = cellAt(target);
  const headerId = target.closest('.ag-header-cell')?.getAttribute('col-id');
  const header = columns.shown.find(({ id }) => id === headerId);
  const items = header ? [...columnMenu(header.id), commandItem('columns')] : cell && cellMenu(cell);
  if (!items || target instanceof HTMLInputElement) return;
  event.preventDefault();
  menu.value = { items, x: event.clientX, y: event.clientY };
}
</script>

<template>
  <section class="job-grid" aria-label="Job list">
    <GridToolbar />
    <PriorityQuestion />
    <JobSheet :key="projects.openings" @contextmenu="openMenu" />
    <div v-if="projects.jobs.length === 0 && !problems.isListOpen" class="first-steps">
      <EmptyState title="No jobs yet">
        Type the first one above, or paste rows from a spreadsheet. A job needs a duration and a due date.
        <template #actions><button type="button" @click="runCommand('import')">Import a file…</button></template>
      </EmptyState>
    </div>
    <ProblemList />
    <PopupMenu v-if="menu" label="Grid" v-bind="menu" @close="menu = undefined" />
    <ColumnFilter v-if="filtered" :column="filtered" @close="rows.filterBeingChosen = undefined" />
  </section>
</template>

<style scoped>
.job-grid {
  position: relative;
  display: flex;
  flex-direction: column;
}

.first-steps {
  position: absolute;
  inset: 100px 0 16px;
}
</style>
