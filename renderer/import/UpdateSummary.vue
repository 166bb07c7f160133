<script setup lang="ts">
import { computed } from 'vue';
import type { ColumnId, Job } from '../../shared/project/project';
import { columnTitle } from '../../shared/tables/cells/column-titles';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { JobUpdate } from '../../shared/tables/update/merge-update';
import { formatNumber } from '../format/locale';
import { useImportStore } from '../stores/import';
import { useProjectStore } from '../stores/project';

const { update } = defineProps<{ update: JobUpdate }>();

const MOST_OF_A_KIND = 100;
const WHEN_GONE = { done: 'Mark as done', remove: 'Delete', keep: 'Keep as they are' };

const imports = useImportStore();
const projects = useProjectStore();

const textOf = (job: Job, column: ColumnId): string => formatCell(job, column, projects.notation) || '(empty)';
const dueOf = (job: Job): string => (job.due === undefined ? '' : `Due ${textOf(job, 'due')}`);

function describeChanges({ cells }: JobUpdate['changed'][number]): string[] {
  return cells.map(({ column, before, after, kept }) => {
    const [was, now] = [textOf(before, column), textOf(after, column)];
    return `${columnTitle(column)}: ${kept ? `your ${was} stays; the file has ${now}` : `${was} → ${now}`}`;
  });
}

const first = <Item,>(items: readonly Item[]): Item[] => items.slice(0, MOST_OF_A_KIND);

const lines = computed(() => [
  ...first(update.added).map((job) => ({ job, change: 'New', tone: 'good', details: [dueOf(job)] })),
  ...first(update.changed).map((one) => ({
    job: one.job,
    change: 'Changed',
    tone: 'warning',
    details: describeChanges(one),
  })),
  ...first(update.gone).map((job) => ({ job, change: 'Gone', tone: 'error', details: ['No longer in the file'] })),
]);
const unlisted = computed(() => update.added.length + update.changed.length + update.gone.length - lines.value.length);
</script>

<template>
  <div class="row">
    <h3 class="spacer">
      {{ formatNumber(update.added.length) }} new, {{ formatNumber(update.changed.length) }} changed,
      {{ formatNumber(update.gone.length) }} gone, {{ formatNumber(update.unchanged) }} unchanged
    </h3>
    <label v-if="update.gone.length > 0" class="row">
      Jobs that are gone
      <select v-model="imports.whenGone">
        <option v-for="(label, choice) in WHEN_GONE" :key="choice" :value="choice">{{ label }}</option>
      </select>
    </label>
  </div>
  <div class="changes" tabindex="0" role="group" aria-label="Changes">
    <table class="data">
      <thead>
        <tr>
          <th>Job</th>
          <th>Change</th>
          <th>Details</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ job, change, tone, details } in lines" :key="job.key">
          <td>{{ job.job }}</td>
          <td>
            <span class="badge" :class="tone">{{ change }}</span>
          </td>
          <td class="details">
            <p v-for="detail in details" :key="detail">{{ detail }}</p>
          </td>
        </tr>
        <tr v-if="unlisted > 0">
          <td colspan="3" class="muted">And {{ formatNumber(unlisted) }} more.</td>
        </tr>
        <tr v-if="lines.length === 0">
          <td colspan="3" class="muted">The project already matches this file.</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted">
    Pins, cells that you typed and jobs that you added stay as they are. Undo takes the whole update back.
  </p>
</template>

<style scoped>
.changes {
  flex: 1;
  min-height: 140px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.details {
  width: 70%;
}
</style>
