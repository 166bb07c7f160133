<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { HELD_WORDS } from '../../shared/words/rules';
import type { ChartPicture } from '../charts/chart-image';
import ChartCanvas from '../charts/ChartCanvas.vue';
import PanBar from '../charts/PanBar.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import { useSize } from '../charts/use-size';
import { formatInstant } from '../format/locale';
import { describeJob, describeTimings, formatBrokenRule } from '../format/plan-words';
import JobFacts from '../inspector/JobFacts.vue';
import LatenessBadge from '../inspector/LatenessBadge.vue';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import ViewTools from '../views/ViewTools.vue';
import BarCard from './BarCard.vue';
import { ganttOption } from './drawing/gantt-option';
import GanttTools from './GanttTools.vue';
import { Layout, rowsOf } from './layout/layout';
import MovePrice from './MovePrice.vue';
import { useKeys } from './input/use-keys';
import { useMove } from './input/use-move';
import { usePointer } from './input/use-pointer';
import { useScene } from './layout/use-scene';
import { useViewport } from './layout/use-viewport';

const props = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const selection = useSelectionStore();
const scroller = useTemplateRef('scroller');
const size = useSize(scroller);
const scrollTop = ref(0);
const hintId = useId();

const viewport = useViewport(() => props.plan);
const { position, shownShare } = viewport;
const hand = useMove();
const { move, preview } = hand;

const rows = computed(() => rowsOf(props.plan));
const shownRows = computed(() => (preview.value ? rowsOf(preview.value.plan) : rows.value));
const laidOut = (of: typeof rows): Layout =>
  new Layout(of.value, viewport.window.value, size.value, !!props.plan.zone, scrollTop.value);
const layout = computed(() => laidOut(rows));
const currentIn = (plan: Plan): PlannedJob | undefined => plan.jobs.find((job) => job.key === selection.current);
const current = computed(() => currentIn(preview.value?.plan ?? props.plan));

const controls = { layout, plan: (): Plan => props.plan, viewport, hand };
const { hovered, resting, ghost, listeners } = usePointer(controls);
const onKey = useKeys(controls, () => currentIn(props.plan));

const scene = useScene(() => ({
  layout: laidOut(shownRows),
  zone: props.plan.zone,
  current: current.value,
  ghost: ghost.value,
}));
const option = computed(() => ganttOption(scene.value));

const timings = computed(() => describeTimings(props.plan));
const summary = computed(() => {
  const [from, to] = Object.values(viewport.window.value).map((instant) => formatInstant(instant, props.plan.zone));
  return `Gantt chart of ${timings.value} Showing ${from} to ${to}.`;
});

/** The times in sight, for every work centre, even those that are scrolled away. */
function picture(): ChartPicture {
  const whole = { width: size.value.width, height: layout.value.fullHeight };
  const unscrolled = new Layout(rows.value, viewport.window.value, whole, !!props.plan.zone);
  return { size: whole, option: ganttOption({ ...scene.value, layout: unscrolled }) };
}

function boxOnScreen(job: PlannedJob, x = layout.value.xOf(job.start)): { left: number; top: number; bottom: number } {
  const { left, top } = scroller.value?.getBoundingClientRect() ?? new DOMRect();
  const { barTop, barBottom } = layout.value.lanes(layout.value.rowOf(job));
  return { left: left + x, top: top + barTop, bottom: top + barBottom };
}

function reveal(): void {
  const job = current.value;
  // A job under the pointer is in sight, and must not slip away from it.
  if (!job || ghost.value || hovered.value?.key === job.key) return;
  viewport.reveal({ from: job.start, to: job.end });
  const { top, bottom } = layout.value.lanes(layout.value.rowOf(job));
  scroller.value?.scrollBy(0, Math.min(top - layout.value.axisHeight, 0) + Math.max(bottom - layout.value.bottom, 0));
}

watch([() => selection.current, preview], reveal);
</script>

<template>
  <ViewTools>
    <GanttTools :is-whole="shownShare >= 1" @zoom="viewport.zoom" @fit="viewport.fit" />
    <SaveChartButton name="Gantt chart" :picture="picture" />
  </ViewTools>
  <div
    ref="scroller"
    class="scroller"
    :class="{ 'on-bar': hovered, dragging: ghost }"
    role="application"
    aria-label="Gantt chart"
    :aria-describedby="hintId"
    tabindex="0"
    v-on="listeners"
    @keydown="onKey"
    @blur="hand.cancel"
    @scroll="scrollTop = scroller?.scrollTop ?? 0"
  >
    <div :style="{ height: `${Math.max(layout.fullHeight, size.height)}px` }">
      <div class="sticky" :style="{ height: `${size.height}px` }">
        <ChartCanvas :option="option" :summary="summary" />
      </div>
    </div>
  </div>
  <PanBar v-model="position" label="Scroll through time" :shown-share="shownShare" />

  <div aria-live="polite">
    <BarCard v-if="move && current" :bar="boxOnScreen(current)" role="note" aria-label="Price of the move">
      <MovePrice :move="move" :job="current" :preview="preview" :is-dragged="!!ghost" />
    </BarCard>
    <p v-else-if="current" class="visually-hidden">{{ describeJob(current, plan.zone) }}</p>
  </div>
  <BarCard v-if="hovered && !move" :bar="boxOnScreen(hovered, resting?.x)" role="tooltip">
    <p class="row">
      <strong>{{ hovered.job }}</strong>
      <LatenessBadge :job="hovered" :zone="plan.zone" />
      <span v-if="hovered.held" class="badge">{{ HELD_WORDS[hovered.held] }}</span>
    </p>
    <p v-for="rule in hovered.broken" :key="rule" class="late">{{ formatBrokenRule(rule) }}</p>
    <JobFacts :planned="hovered" :plan="plan" :job="projects.jobsByKey.get(hovered.key)" />
    <p class="muted">Drag to reorder · <kbd>Shift</kbd> + drag to pin</p>
  </BarCard>
  <p :id="hintId" hidden>
    Arrow keys choose a job. Alt with left or right moves it in the order, Shift with left or right moves it in time,
    and Enter confirms. P pins it. Plus and minus zoom.
  </p>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
  outline: none;
  touch-action: none;
  user-select: none;
}

.sticky {
  position: sticky;
  top: 0;
}

.scroller:focus-visible .sticky::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  pointer-events: none;
}

.on-bar :deep(*) {
  cursor: grab !important;
}

.dragging,
.dragging :deep(*) {
  cursor: grabbing !important;
}
</style>
