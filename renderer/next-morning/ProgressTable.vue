<script setup lang="ts">
import { computed } from 'vue';
import { placesFor } from '../../shared/project/progress/running-jobs';
import { hasChoice, placeName } from '../../shared/project/work-centres';
import ShortTable from '../controls/ShortTable.vue';
import { formatInstant, formatNumber } from '../format/locale';
import { STATE_WORDS } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { amountSoFar, countsPieces, type Entry } from './progress-entries';

const { entries } = defineProps<{ entries: readonly Entry[]; faults: ReadonlyMap<string, string> }>();
const emit = defineEmits<{ report: [entry: Entry] }>();
const projects = useProjectStore();
const planning = usePlanningStore();

const SOURCES = { plan: 'The plan', file: 'The file', you: 'You' };
const namesPlaces = computed(() => entries.some(({ place }) => placeName(place)));

function changePlace(entry: Entry, event: Event): void {
  emit('report', {
    ...entry,
    place: placesFor(entry.job, projects.project)[(event.target as HTMLSelectElement).selectedIndex],
  });
}

function plannedEnd({ job }: Entry): string {
  const planned = planning.plannedByKey.get(job.key);
  return planned ? formatInstant(planned.end, projects.zone) : '';
}

/** The amount that the plan expected goes with the state that it expected. */
function changeState(entry: Entry, event: Event): void {
  const state = (event.target as HTMLSelectElement).value as Entry['state'];
  emit('report', { ...entry, state, amount: amountSoFar(entry.job, projects.notation) });
}
</script>

<template>
  <ShortTable label="Progress of the jobs" :rows="entries" height="max(200px, 100vh - 380px)">
    <template #head>
      <th>Job</th>
      <th v-if="namesPlaces">Work centre</th>
      <th>Planned end</th>
      <th>State</th>
      <th>Progress</th>
      <th>Source</th>
    </template>
    <template #default="{ row }">
      <td>
        <strong>{{ row.job.job }}</strong>
      </td>
      <td v-if="namesPlaces">
        <select
          v-if="row.state === 'running' && hasChoice(row.job, projects.project)"
          :value="placeName(row.place)"
          :aria-label="`Machine of ${row.job.job}`"
          @change="changePlace(row, $event)"
        >
          <option v-for="name in placesFor(row.job, projects.project).map(placeName)" :key="name">{{ name }}</option>
        </select>
        <template v-else>{{ placeName(row.place) }}</template>
      </td>
      <td class="muted">{{ plannedEnd(row) }}</td>
      <td>
        <select :value="row.state" :aria-label="`State of ${row.job.job}`" @change="changeState(row, $event)">
          <option v-for="(word, state) in STATE_WORDS" :key="state" :value="state">{{ word }}</option>
        </select>
      </td>
      <td class="progress">
        <div v-if="row.state !== 'done'" class="row">
          <input
            class="number"
            :value="row.amount"
            :placeholder="countsPieces(row.job) ? '0' : 'All'"
            :aria-label="`${countsPieces(row.job) ? 'Quantity done' : 'Time left'} of ${row.job.job}`"
            :aria-invalid="faults.has(row.job.key)"
            @input="emit('report', { ...row, amount: ($event.target as HTMLInputElement).value })"
          />
          <span class="muted">{{
            row.job.quantity === undefined ? 'left' : `of ${formatNumber(row.job.quantity)} done`
          }}</span>
        </div>
      </td>
      <td class="muted">{{ row.source && SOURCES[row.source] }}</td>
    </template>
  </ShortTable>
</template>

<style scoped>
input,
select {
  min-height: 24px;
}

input {
  width: 92px;
}

.progress {
  width: 220px;
  white-space: nowrap;
}
</style>
