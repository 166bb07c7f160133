<script setup lang="ts">
import { Columns3, CopyPlus, Plus, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { countOf, formatNumber } from '../format/locale';
import CommandButton from '../shell/CommandButton.vue';
import { useColumnStore } from '../stores/columns';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { useSheetStore } from '../stores/sheet';
import ProblemBadge from '../problems/ProblemBadge.vue';
import { reasonForMark } from './cell-marks';
import FindBox from './FindBox.vue';

const projects = useProjectStore();
const rows = useRowStore();
const columns = useColumnStore();
const sheet = useSheetStore();

const count = computed(() => {
  const all = countOf(projects.jobs.length, 'job');
  return rows.filters.size > 0 ? `${formatNumber(rows.keys.length)} of ${all}` : all;
});

const reasonAtCursor = computed(() => {
  const cursor = sheet.range?.cursor;
  const job = cursor && rows.jobAt(cursor.row);
  const column = cursor && columns.shown.at(cursor.column);
  return job && column && reasonForMark(job, column.id);
});
</script>

<template>
  <div class="row grid-toolbar">
    <h2>{{ count }}</h2>
    <button v-if="rows.filters.size > 0" type="button" class="link" @click="rows.clearFilters">Show all</button>
    <ProblemBadge />
    <span class="spacer late reason" aria-live="polite" :title="reasonAtCursor">{{ reasonAtCursor }}</span>
    <FindBox />
    <div class="tools" @mousedown.prevent>
      <CommandButton command="undo" :detail="projects.undoLabel"><Undo2 /></CommandButton>
      <CommandButton command="redo" :detail="projects.redoLabel"><Redo2 /></CommandButton>
      <CommandButton command="insert-row"><Plus /></CommandButton>
      <CommandButton command="duplicate-rows"><CopyPlus /></CommandButton>
      <CommandButton command="delete-rows"><Trash2 /></CommandButton>
      <CommandButton command="columns" text="Columns"><Columns3 /></CommandButton>
    </div>
  </div>
</template>

<style scoped>
.grid-toolbar {
  flex: 0 0 38px;
  padding: 0 var(--space-1) 0 var(--space-3);
  border-bottom: 1px solid var(--border);
  white-space: nowrap;
}

h2 {
  font-size: 13px;
}

button.link {
  white-space: nowrap;
}

.reason {
  overflow: hidden;
  text-overflow: ellipsis;
}

.tools {
  display: flex;
}
</style>
