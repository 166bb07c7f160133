<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { workLoad } from '../../shared/planning/load/work-load';
import type { Plan } from '../../shared/project/plan';
import ChartCanvas from '../charts/ChartCanvas.vue';
import PanBar from '../charts/PanBar.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import { useStretch } from '../charts/use-stretch';
import { countOf } from '../format/locale';
import { machineName } from '../format/plan-words';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { usePalette } from '../theme/palette';
import ViewTools from '../views/ViewTools.vue';
import { combinedLoad, loadOption, percentUsed } from './load-option';

const props = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const selection = useSelectionStore();
const palette = usePalette();
const chart = useTemplateRef('chart');

const MOST_DAYS_SHOWN = 63;

/** A choice per work centre, after one for all of them together. */
const choices = computed(() => {
  const loads = workLoad(projects.project, props.plan);
  const each = loads.map(({ machine, days }) => ({ name: machineName(machine), machines: [machine], days }));
  const all = { name: 'All work centres', machines: props.plan.machines, days: combinedLoad(loads) };
  return loads.length > 1 ? [all, ...each] : [all];
});
const chosenIndex = ref(0);
const chosen = computed(() => choices.value[chosenIndex.value] ?? choices.value[0]);
const stretch = useStretch(
  () => chosen.value.days.length,
  () => MOST_DAYS_SHOWN,
);
const { position, shownShare } = stretch;
const shownDays = computed(() => stretch.of(chosen.value.days));
const option = computed(() => loadOption(shownDays.value, props.plan.zone, palette.value));

const summary = computed(() => {
  const { name, days } = chosen.value;
  const over = countOf(days.filter((day) => day.due > day.capacity).length, props.plan.zone ? 'day' : 'period');
  return `Load chart. ${name}: ${percentUsed(days)} % of capacity is used. More is due than fits on ${over}.`;
});

function selectJobsOf(dayIndex: number): void {
  const { from, to } = shownDays.value[dayIndex];
  const jobs = props.plan.jobs.filter((job) => job.start < to && job.end > from);
  selection.select(jobs.filter((job) => chosen.value.machines.includes(job.machine)).map((job) => job.key));
}
</script>

<template>
  <ViewTools><SaveChartButton name="load chart" :picture="() => chart?.picture()" /></ViewTools>
  <div class="load">
    <div v-if="choices.length > 1" class="choices" role="group" aria-label="Work centre">
      <button
        v-for="(choice, index) in choices"
        :key="index"
        class="quiet"
        :aria-pressed="choice === chosen"
        @click="chosenIndex = index"
      >
        <span class="name">{{ choice.name }}</span>
        <span class="number">{{ percentUsed(choice.days) }} %</span>
        <span class="gauge" :style="{ '--used': `${percentUsed(choice.days)}%` }" />
      </button>
    </div>
    <div class="plot">
      <ChartCanvas ref="chart" :option="option" :summary="summary" @pick="selectJobsOf" />
      <PanBar v-model="position" label="Scroll through the days" :shown-share="shownShare" />
    </div>
  </div>
</template>

<style scoped>
.load {
  display: flex;
  flex: 1;
  min-height: 0;
}

.choices {
  flex: none;
  width: 190px;
  padding: var(--space-2);
  overflow-y: auto;
  border-right: 1px solid var(--border);
}

.choices button {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 3px var(--space-2);
  width: 100%;
  padding: 6px var(--space-2) var(--space-2);
  text-align: start;
}

.name {
  overflow: hidden;
  text-overflow: ellipsis;
}

.gauge {
  grid-column: 1 / -1;
  height: 4px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--accent) var(--used), var(--border) var(--used));
}

.plot {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
</style>
