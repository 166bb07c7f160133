<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { isStale } from '../../shared/project/fingerprint';
import ChartCanvas from '../charts/ChartCanvas.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import { countOf, formatCost } from '../format/locale';
import { useComparisonStore } from '../stores/comparison';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { usePalette } from '../theme/palette';
import ViewTools from '../views/ViewTools.vue';
import { compareOption } from './compare-option';
import CompareTable from './CompareTable.vue';

const comparing = useComparisonStore();
const planning = usePlanningStore();
const projects = useProjectStore();
const palette = usePalette();
const chart = useTemplateRef('chart');

const rows = computed(() => comparing.comparison?.rows ?? []);
const skipped = computed(() => comparing.comparison?.skipped ?? []);
const isOutdated = computed(() => rows.value.length > 0 && isStale(projects.project, rows.value[0].plan));
const cheaperPlan = computed(() => {
  const { plan } = projects.project;
  const isRival =
    plan && !comparing.isRunning && plan.basis === rows.value[0].plan.basis && 'lowerBound' in plan.verdict;
  return isRival && plan.cost < rows.value[0].plan.cost ? plan : undefined;
});
const barCount = computed(() => rows.value.filter((row) => row.aboveBest !== undefined).length);
const option = computed(() => compareOption(rows.value, palette.value));
const summary = computed(
  () => `Chart of the cost of each method, cheapest first: ${rows.value.map((row) => row.name).join(', ')}.`,
);
</script>

<template>
  <ViewTools>
    <template v-if="comparing.isRunning">
      <LoaderCircle class="spinning muted" />
      <button @click="comparing.stop">Stop comparing</button>
    </template>
    <button v-else-if="rows.length > 0" :disabled="planning.isSolving" @click="comparing.start">Compare again</button>
    <SaveChartButton v-if="rows.length > 0" name="methods" :picture="() => chart?.picture()" />
  </ViewTools>
  <div v-if="rows.length > 0" class="comparison">
    <div class="table" tabindex="0" role="group" aria-label="Results">
      <p v-if="isOutdated" class="callout warning">The project has changed since. Compare again to adopt a plan.</p>
      <CompareTable :rows="rows" :can-adopt="!isOutdated && !planning.isSolving" />
      <p v-if="cheaperPlan" class="callout">
        Your present plan costs {{ formatCost(cheaperPlan.cost, cheaperPlan) }}, less than any of these. Here the
        methods share one time limit.
      </p>
      <details v-if="skipped.length > 0">
        <summary class="muted">{{ countOf(skipped.length, 'method') }} cannot plan these jobs</summary>
        <p v-for="{ name, title, whyNot } in skipped" :key="name">
          {{ title }}: <span class="muted">{{ whyNot }}</span>
        </p>
      </details>
    </div>
    <div class="plot" :style="{ maxHeight: `${32 + barCount * 30}px` }">
      <ChartCanvas ref="chart" :option="option" :summary="summary" />
    </div>
  </div>
  <EmptyState v-else-if="comparing.isRunning" title="Comparing…">Each method appears as it finishes.</EmptyState>
  <EmptyState v-else title="What does planning save you?">
    Run every method that applies to these jobs, simple sorting by due date among them, and see their costs side by
    side.
    <template #actions>
      <button :disabled="planning.isSolving || projects.jobs.length === 0" @click="comparing.start">
        Compare methods
      </button>
    </template>
  </EmptyState>
</template>

<style scoped>
.comparison {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 1fr);
  min-height: 0;
}

.table {
  position: relative;
  overflow: auto;
  border-right: 1px solid var(--border);
  outline-offset: -2px;
}

.callout,
details {
  margin: var(--space-2);
}

summary {
  cursor: pointer;
}

details p {
  margin: var(--space-1) 0 0 14px;
}
</style>
