<script setup lang="ts">
import { computed } from 'vue';
import { compareScenarios } from '../../shared/planning/compare/compare-plans';
import type { Scenario } from '../../shared/project/project';
import ShortTable from '../controls/ShortTable.vue';
import { countOf, formatCalendarLength, formatLateness } from '../format/locale';
import { listJobs } from '../format/plan-words';
import { figureRows } from './figure-rows';
import FigureTable from './FigureTable.vue';

const props = defineProps<{ a: Scenario; b: Scenario }>();

const comparison = computed(() => compareScenarios(props.a, props.b));
const figures = computed(() => figureRows(comparison.value, props.a.plan, props.b.plan));

function describeShift(shift: number): string {
  if (shift === 0) return 'The same';
  return `${formatCalendarLength(Math.abs(shift), props.b.plan.zone)} ${shift > 0 ? 'later' : 'sooner'}`;
}
</script>

<template>
  <div class="sides">
    <div>
      <h3>Key figures</h3>
      <FigureTable :rows="figures" :names="[a.name, b.name]" />
      <p v-if="!comparison.costsComparable" class="muted">
        Costs under different calendars, rates or goals cannot be compared. Go by the lateness by the calendar.
      </p>
    </div>
    <div>
      <h3>{{ comparison.moved.length > 0 ? countOf(comparison.moved.length, 'job') : 'No job' }} moved</h3>
      <ShortTable v-if="comparison.moved.length > 0" label="Jobs that moved" :rows="comparison.moved" height="292px">
        <template #head>
          <th>Job</th>
          <th>Ends</th>
          <th class="name">{{ a.name }}</th>
          <th class="name">{{ b.name }}</th>
        </template>
        <template #default="{ row }">
          <td class="name">{{ row.job }}</td>
          <td>{{ describeShift(row.shift) }}</td>
          <td :class="{ late: row.a.lateness > 0 }">{{ formatLateness(row.a.lateness, a.plan.zone) }}</td>
          <td :class="{ late: row.b.lateness > 0 }">{{ formatLateness(row.b.lateness, b.plan.zone) }}</td>
        </template>
      </ShortTable>
      <p v-if="comparison.removed.length > 0" class="muted">
        Only in {{ a.name }}: {{ listJobs(comparison.removed) }}.
      </p>
      <p v-if="comparison.added.length > 0" class="muted">Only in {{ b.name }}: {{ listJobs(comparison.added) }}.</p>
    </div>
  </div>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-4);
}

.sides > div {
  display: grid;
  gap: 6px;
  align-content: start;
}

td {
  white-space: nowrap;
}

.name {
  max-width: 130px;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
