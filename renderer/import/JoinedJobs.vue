<script setup lang="ts">
import { computed } from 'vue';
import type { Column, Job } from '../../shared/project/project';
import { remainingSpan } from '../../shared/project/remaining-work';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { formatCell } from '../../shared/tables/cells/format-cell';
import { extraText } from '../../shared/tables/cells/job-cells';
import { decimalMarkOf, ISO_NOTATION } from '../../shared/tables/cells/notation';
import type { ImportResult } from '../../shared/tables/import/import-result';
import { formatNumber, userLocale } from '../format/locale';

const { result } = defineProps<{ result: ImportResult }>();

const MOST_SHOWN = 200;
const SHOWN: readonly Column[] = [
  'operation',
  'machine',
  'quantity',
  'setup_time',
  'time_per_piece',
  'duration',
  'due',
];

const jobs = computed(() => result.jobs.slice(0, MOST_SHOWN));
const part = computed(() => result.extraColumns.find((header) => header === result.joins?.part));

function textOf(job: Job, column: Column): string {
  if (column === 'duration' && job.unread?.duration) return '⚠ No routing';
  const notation = { ...ISO_NOTATION, kind: result.guesses.kind, decimalMark: decimalMarkOf(userLocale()) };
  return formatCell(
    { ...job, duration: job.duration ?? remainingSpan({ ...job, quantity_done: 0 }) },
    column,
    notation,
  );
}
</script>

<template>
  <div class="table-pane" tabindex="0" role="group" aria-label="Joined jobs">
    <table class="data">
      <thead>
        <tr>
          <th scope="col">Job</th>
          <th v-if="part" scope="col">{{ part }}</th>
          <th v-for="column in SHOWN" :key="column" scope="col">{{ COLUMN_TITLES[column] }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="job in jobs" :key="job.key">
          <td>{{ job.job }}</td>
          <td v-if="part">{{ extraText(job, part) }}</td>
          <td v-for="column in SHOWN" :key="column">{{ textOf(job, column) }}</td>
        </tr>
        <tr v-if="result.jobs.length > jobs.length">
          <td :colspan="SHOWN.length + 1" class="muted">
            And {{ formatNumber(result.jobs.length - jobs.length) }} more.
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
