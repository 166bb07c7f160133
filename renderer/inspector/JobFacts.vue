<script setup lang="ts">
import { computed } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import type { Job } from '../../shared/project/project';
import { formatByTheCalendar, formatCost, formatDue, formatInstant, formatLength } from '../format/locale';

const props = defineProps<{ planned: PlannedJob; plan: Plan; job: Job | undefined }>();

/** Enough for the customer and the part; the grid has the rest. */
const OWN_COLUMNS_SHOWN = 3;

const facts = computed(() => {
  const { planned, plan, job } = props;
  const [{ zone }, dated] = [plan, linksOf(plan).dated(planned)];
  return [
    ['Start', formatInstant(planned.start, zone)],
    ['End', formatInstant(planned.end, zone)],
    ['Order ends', dated === planned ? '' : formatInstant(dated.end, zone)],
    ['Due', formatDue(dated, zone)],
    ['Late', formatByTheCalendar(dated, zone)],
    ['Duration', formatLength(planned.duration, zone)],
    ['Changeover', planned.changeover > 0 ? formatLength(planned.changeover, zone) : ''],
    ['Cost', planned.due === undefined ? '' : formatCost(planned.cost, plan)],
    ['Family', job?.family ?? ''],
    ['Tools', planned.tools?.join(', ') ?? ''],
    ...Object.entries(job?.extra ?? {}).slice(0, OWN_COLUMNS_SHOWN),
  ].filter(([, value]) => value);
});
</script>

<template>
  <dl>
    <template v-for="([name, value], index) in facts" :key="index">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(45%) minmax(0, 1fr);
  gap: 0.2em var(--space-3);
}

dt,
dd {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
