<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { findBottleneck } from '../../shared/planning/load/bottleneck';
import type { MoreCapacity } from '../../shared/planning/load/more-capacity';
import { workLoad, type Load } from '../../shared/planning/load/work-load';
import type { Plan } from '../../shared/project/plan';
import ChartCanvas from '../charts/ChartCanvas.vue';
import PanBar from '../charts/PanBar.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import { useStretch } from '../charts/use-stretch';
import { useCapacityStore } from '../stores/capacity';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { usePalette } from '../theme/palette';
import ViewTools from '../views/ViewTools.vue';
import { loadOption } from './load-option';
import { describeLoad, loadId } from './load-words';
import LoadList from './LoadList.vue';

const props = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const selection = useSelectionStore();
const capacity = useCapacityStore();
const palette = usePalette();
const chart = useTemplateRef('chart');

const MOST_DAYS_SHOWN = 63;

const loads = computed(() => workLoad(projects.project, props.plan));
const bottleneck = computed(() => findBottleneck(projects.project, loads.value));
const chosenId = ref<string>();
const chosen = computed(
  (): Load | undefined =>
    loads.value.find((load) => loadId(load) === chosenId.value) ?? bottleneck.value ?? loads.value[0],
);
const stretch = useStretch(
  () => chosen.value?.days.length ?? 0,
  () => MOST_DAYS_SHOWN,
);
const { position, shownShare } = stretch;
const shownDays = computed(() => stretch.of(chosen.value?.days ?? []));
const option = computed(() =>
  loadOption(shownDays.value, props.plan.zone, palette.value, chosen.value?.count === Infinity),
);
const summary = computed(() => (chosen.value ? describeLoad(chosen.value, props.plan.zone) : ''));
const needsPlan = computed(() => planning.isStale || planning.isSolving);

function selectJobsOf(dayIndex: number): void {
  const { from, to } = shownDays.value[dayIndex];
  selection.select(chosen.value?.jobs.filter((job) => job.start < to && job.end > from).map((job) => job.key) ?? []);
}

const tryMore = (kind: MoreCapacity['kind'], load: Load): void => capacity.open({ kind, load: loadId(load) });
</script>

<template>
  <ViewTools><SaveChartButton name="load chart" :picture="() => chart?.picture()" /></ViewTools>
  <div v-if="chosen" class="load">
    <LoadList
      v-if="loads.length > 1"
      :loads="loads"
      :chosen="chosen"
      :bottleneck="bottleneck"
      @choose="chosenId = loadId($event)"
    />
    <div class="plot">
      <div
        class="row finding"
        :title="needsPlan ? 'More capacity is tried on a finished plan. Press Plan first.' : undefined"
      >
        <p class="spacer">{{ summary }}</p>
        <button v-if="plan.zone" :disabled="needsPlan" @click="tryMore('overtime', chosen)">Try overtime</button>
        <button
          v-if="chosen.kind !== 'plant' && chosen.count < Infinity"
          :disabled="needsPlan"
          @click="tryMore('one-more', chosen)"
        >
          Try one more {{ chosen.kind === 'tool' ? 'tool' : 'machine' }}
        </button>
      </div>
      <ChartCanvas ref="chart" :option="option" :summary="`Load chart. ${summary}`" @pick="selectJobsOf" />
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

.plot {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.finding {
  padding: 6px var(--space-2) 0 var(--space-3);
}

.finding button {
  min-height: 28px;
}
</style>
