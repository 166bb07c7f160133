<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import { Layout, type RowSet } from '../../shared/charts/gantt/layout/layout';
import type { Lifted } from '../../shared/charts/gantt/layout/scene';
import { linksOf } from '../../shared/charts/plan-links';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import type { ChartPicture } from '../charts/chart-image';
import ChartCanvas from '../charts/ChartCanvas.vue';
import SaveChartButton from '../charts/SaveChartButton.vue';
import { useSize } from '../charts/use-size';
import { formatInstant } from '../format/locale';
import { describeJob, describeTimings } from '../format/plan-words';
import { useSelectionStore } from '../stores/selection';
import { useViewsStore } from '../stores/views';
import ViewTools from '../views/ViewTools.vue';
import BarCard from './BarCard.vue';
import BarFacts from './BarFacts.vue';
import { ganttOption, type ScreenScene } from './gantt-option';
import GanttOverview from './GanttOverview.vue';
import GanttTools from './GanttTools.vue';
import { targetOf } from './input/moves';
import { useKeys } from './input/use-keys';
import { useMove } from './input/use-move';
import { usePointer } from './input/use-pointer';
import MovePrice from './MovePrice.vue';
import { useHighlight } from './scene/use-highlight';
import { useRows } from './scene/use-rows';
import { useScene } from './scene/use-scene';
import { useViewport } from './scene/use-viewport';

const props = defineProps<{ plan: Plan }>();
const thePlan = (): Plan => props.plan;
const selection = useSelectionStore();
const views = useViewsStore();
const scroller = useTemplateRef('scroller');
const size = useSize(scroller);
const scrollTop = ref(0);
const hintId = useId();

/** A canvas cannot be much higher, at twice the screen's resolution. */
const HIGHEST_PICTURE = 12_000;

const { scale, measure, colouring, sceneOf } = useScene(thePlan);
const viewport = useViewport(thePlan, scale);
const { position, shownShare, whole } = viewport;
const hand = useMove();
const { move, preview } = hand;
const { machines, rows, movedRows } = useRows(thePlan, () => preview.value?.plan, measure);
const { followed, matched, emphasis } = useHighlight(thePlan);

const laidOut = (of: RowSet): Layout => new Layout(of, scale.value, viewport.window.value, size.value, scrollTop.value);
const layout = computed(() => laidOut(rows.value));
const movedLayout = computed(() => (preview.value ? laidOut(movedRows.value) : layout.value));
const shownPlan = computed(() => preview.value?.plan ?? props.plan);
const currentIn = (some: Plan): PlannedJob | undefined => linksOf(some).byKey.get(selection.current ?? '');
const current = computed(() => currentIn(shownPlan.value));

const zoomOnSelection = (): void => viewport.zoomOn(followed.value);
const controls = { plan: thePlan, layout, machines, viewport, hand, zoomOnSelection };
const { hovered, resting, drag, listeners, letGo } = usePointer(controls);
const onKey = useKeys(controls, () => {
  const wasMoving = !!(drag.value ?? move.value);
  letGo();
  return wasMoving;
});

const lifted = computed((): Lifted | undefined => {
  const job = drag.value?.job ?? (targetOf(move.value) && currentIn(props.plan));
  const showsReasons = drag.value?.refusal !== undefined || !!targetOf(move.value);
  return job && { ghost: drag.value?.ghost, whyNot: (subject) => hand.whyNot(job, subject), showsReasons };
});
const scene = (laid: Layout): ScreenScene => ({
  ...sceneOf(shownPlan.value, laid),
  ...emphasis.value,
  current: current.value,
  lifted: lifted.value,
});
const option = computed(() => ganttOption(scene(movedLayout.value)));

const timings = computed(() => describeTimings(props.plan));
const summary = computed(() => {
  const [from, to] = Object.values(layout.value.window).map((instant) => formatInstant(instant, props.plan.zone));
  return `Gantt chart of ${timings.value} Showing ${from} to ${to}.`;
});

/** The times in sight, with the rows that are scrolled away too. */
function picture(): ChartPicture {
  const { fullHeight } = layout.value;
  const tall = { width: size.value.width, height: Math.min(fullHeight, HIGHEST_PICTURE) };
  const top = Math.min(scrollTop.value, fullHeight - tall.height);
  return {
    size: tall,
    option: ganttOption(scene(new Layout(movedRows.value, scale.value, viewport.window.value, tall, top))),
  };
}

/** A card must hide neither the bar nor, during a move, the rows that it could go to. */
function boxOnScreen(job: PlannedJob, x = layout.value.xOf(job.start)): { left: number; top: number; bottom: number } {
  const { left, top } = scroller.value?.getBoundingClientRect() ?? new DOMRect();
  const { barTop, barBottom } = movedLayout.value.heightsOf(job);
  return { left: left + x, top: top + (move.value || drag.value ? 0 : barTop), bottom: top + barBottom };
}

function reveal(): void {
  const job = current.value;
  // A job under the pointer is in sight, and must not slip away from it.
  if (!job || drag.value || hovered.value?.key === job.key) return;
  viewport.reveal(job);
  const { top, bottom } = movedLayout.value.heightsOf(job);
  scroller.value?.scrollBy(0, Math.min(top - layout.value.axisHeight, 0) + Math.max(bottom - layout.value.bottom, 0));
}

watch([() => selection.current, preview, () => views.rowsBy], reveal, { flush: 'post' });
onMounted(() => nextTick(reveal));
</script>

<template>
  <ViewTools>
    <GanttTools
      :plan="plan"
      :colouring="colouring"
      :is-whole="shownShare >= 1"
      :has-selection="followed.length > 0"
      @zoom="viewport.zoom"
      @zoom-on-selection="zoomOnSelection"
      @fit="viewport.fit"
    />
    <SaveChartButton name="Gantt chart" :picture="picture" />
  </ViewTools>
  <div
    ref="scroller"
    class="scroller"
    :class="{ 'on-bar': hovered, dragging: drag, refused: drag?.refusal }"
    role="application"
    aria-label="Gantt chart"
    :aria-describedby="hintId"
    tabindex="0"
    v-on="listeners"
    @keydown="onKey"
    @scroll="scrollTop = scroller?.scrollTop ?? 0"
  >
    <div :style="{ height: `${Math.max(layout.fullHeight, size.height)}px` }">
      <div class="sticky" :style="{ height: `${size.height}px` }">
        <ChartCanvas :option="option" :summary="summary" />
      </div>
    </div>
  </div>
  <GanttOverview
    v-model="position"
    :plan="plan"
    :scale="scale"
    :whole="whole"
    :shown-share="shownShare"
    :highlighted="emphasis.highlighted"
    :counts-matches="!!matched"
  />

  <div aria-live="polite">
    <BarCard v-if="drag?.refusal" :bar="boxOnScreen(drag.job)" role="note" aria-label="Price of the move">
      {{ drag.refusal }}
    </BarCard>
    <BarCard v-else-if="move && current" :bar="boxOnScreen(current)" role="note" aria-label="Price of the move">
      <MovePrice :move="move" :job="current" :present="plan" :preview="preview" :is-dragged="!!drag" />
    </BarCard>
    <p v-else-if="current" class="visually-hidden">{{ describeJob(current, plan) }}</p>
  </div>
  <BarCard v-if="hovered && !move" :bar="boxOnScreen(hovered, resting?.x)" role="tooltip">
    <BarFacts :job="hovered" :plan="plan" />
  </BarCard>
  <p :id="hintId" hidden>
    Arrow keys choose a job, and comma and full stop follow its order. Alt with left or right moves it in the sequence,
    Alt with up or down to another machine, Shift with left or right in time, and Enter confirms. P pins it. Plus and
    minus zoom, and Z zooms on the selection.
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

.refused,
.refused :deep(*) {
  cursor: not-allowed !important;
}
</style>
