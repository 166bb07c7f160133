<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { datedEnds } from '../../shared/charts/deviation';
import type { Plan } from '../../shared/project/plan';
import { countedNoun } from '../../shared/words/figures';
import ChartCanvas from '../charts/ChartCanvas.vue';
import PanBar from '../charts/PanBar.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import { useSize } from '../charts/use-size';
import { useStretch } from '../charts/use-stretch';
import { describeTimings } from '../format/plan-words';
import { useSelectionStore } from '../stores/selection';
import { useViewsStore } from '../stores/views';
import { usePalette } from '../theme/palette';
import ViewTools from '../views/ViewTools.vue';
import { bandsOf } from './bands';
import { deviatingJobs, deviationOption, histogramOption, type DeviationShape } from './deviation-option';

const props = defineProps<{ plan: Plan }>();
const views = useViewsStore();
const selection = useSelectionStore();
const palette = usePalette();
const chart = useTemplateRef('chart');
const size = useSize(useTemplateRef('frame'));

const SHAPES: Record<DeviationShape, string> = { order: 'Running order', worst: 'Worst first', histogram: 'Histogram' };
const MOST_JOBS_ONE_BY_ONE = 200;
const LEAST_BAR_PIXELS = 8;

const usualShape = computed((): DeviationShape => {
  if (datedEnds(props.plan).length > MOST_JOBS_ONE_BY_ONE) return 'histogram';
  return countedNoun(props.plan) === 'order' ? 'worst' : 'order';
});
const shape = computed({
  get: () => views.deviationShape ?? usualShape.value,
  set: (chosen) => (views.deviationShape = chosen),
});
const jobs = computed(() => deviatingJobs(props.plan, shape.value));
const bands = computed(() => (shape.value === 'histogram' ? bandsOf(jobs.value) : undefined));
const stretch = useStretch(
  () => jobs.value.length,
  () => Math.max(10, Math.floor(size.value.width / LEAST_BAR_PIXELS)),
);
const { position, shownShare } = stretch;
const shownJobs = computed(() => stretch.of(jobs.value));
const currentIndex = computed(() => jobs.value.findIndex((job) => job.key === selection.current));

const option = computed(() =>
  bands.value
    ? histogramOption(bands.value, props.plan, palette.value)
    : deviationOption(
        shownJobs.value,
        {
          zone: props.plan.zone,
          selected: new Set(selection.keys),
          namesMachines: shape.value === 'order' && props.plan.machines.length > 1,
        },
        palette.value,
      ),
);
const summary = computed(
  () => `Deviation plot, ${SHAPES[shape.value].toLowerCase()}, of ${describeTimings(props.plan)}`,
);

function pick(index: number): void {
  selection.select(bands.value ? bands.value[index].keys : [shownJobs.value[index].key]);
}

function step(by: number): void {
  const next = jobs.value[currentIndex.value + by];
  if (next) selection.select([next.key]);
}

watch(shape, () => (position.value = 0));
watch(
  () => selection.current,
  () => stretch.reveal(currentIndex.value),
);
</script>

<template>
  <ViewTools>
    <select v-model="shape" aria-label="Show deviations by">
      <option v-for="(label, value) in SHAPES" :key="value" :value="value">{{ label }}</option>
    </select>
    <SaveChartButton name="deviation plot" :picture="() => chart?.picture()" />
  </ViewTools>
  <div
    ref="frame"
    class="frame"
    role="application"
    aria-label="Deviation plot. Left and right arrows choose a job."
    tabindex="0"
    @keydown.left.prevent="step(-1)"
    @keydown.right.prevent="step(1)"
  >
    <ChartCanvas ref="chart" :option="option" :summary="summary" @pick="pick" />
  </div>
  <PanBar v-model="position" label="Scroll through the jobs" :shown-share="bands ? 1 : shownShare" />
</template>

<style scoped>
.frame {
  flex: 1;
  min-height: 0;
  padding: 2px;
  outline-offset: -2px;
}
</style>
