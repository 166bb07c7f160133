<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Priorities } from '../../shared/project/project';
import { columnValues } from '../../shared/tables/import/columns/priority-column';
import ShortTable from '../controls/ShortTable.vue';
import { formatNumber } from '../format/locale';
import { useProjectStore } from '../stores/project';
import { areRanks, proposeWeights } from './propose-weights';

const priorities = defineModel<Priorities>({ required: true });
defineProps<{ height: string }>();
const projects = useProjectStore();

const header = priorities.value.header;
const found = columnValues(projects.project, header);
const values = found.map(({ value }) => value);
const weights = computed(() => new Map(Object.entries(priorities.value.weights)));
const weightOf = (value: string): number => weights.value.get(value) ?? 1;
// Words come weightiest first, as they were when the dialog opened, so that no row moves while it is typed in.
const rows = areRanks(values) ? found : [...found].sort((a, b) => weightOf(b.value) - weightOf(a.value));

/** Text that is no number yet must stay in its box while it is typed. */
const typed = shallowRef<{ readonly value: string; readonly text: string }>();

function setWeights(changes: Iterable<readonly [string, number]>): void {
  priorities.value = { header, weights: Object.fromEntries([...weights.value, ...changes]) };
}

function type(value: string, { target }: Event): void {
  const box = target as HTMLInputElement;
  typed.value = { value, text: box.value };
  if (box.validity.valid) setWeights([[value, box.valueAsNumber]]);
}

function propose(urgent: 'first' | 'last'): void {
  typed.value = undefined;
  setWeights(proposeWeights(values, urgent));
}
</script>

<template>
  <ShortTable v-if="rows.length > 0" :label="`Values of ${header}`" :rows="rows" :height="height">
    <template #head>
      <th scope="col">{{ header }}</th>
      <th scope="col" class="number">Jobs</th>
      <th scope="col" class="number">Lateness counts</th>
    </template>
    <template #default="{ row }">
      <td class="value">{{ row.value }}</td>
      <td class="number">{{ formatNumber(row.jobs) }}</td>
      <td class="number weight">
        <input
          type="number"
          min="0"
          max="1000000"
          step="any"
          required
          :value="typed?.value === row.value ? typed.text : weightOf(row.value)"
          :aria-label="`Weight of ${row.value}`"
          @input="type(row.value, $event)"
        />
        ×
      </td>
    </template>
  </ShortTable>
  <p v-else class="muted">The column {{ header }} is empty.</p>
  <p v-if="areRanks(values)" class="row">
    <span class="muted">Most urgent:</span>
    <button type="button" class="link" @click="propose('first')">{{ values[0] }}</button>
    <span class="muted">or</span>
    <button type="button" class="link" @click="propose('last')">{{ values.at(-1) }}</button>
  </p>
</template>

<style scoped>
.value {
  overflow-wrap: anywhere;
}

td.weight {
  padding-block: 2px;
  white-space: nowrap;
}

input {
  width: 76px;
  min-height: 26px;
}
</style>
