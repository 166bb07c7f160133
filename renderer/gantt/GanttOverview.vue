<script setup lang="ts">
import { computed } from 'vue';
import type { TimeScale } from '../../shared/charts/gantt/layout/time-scale';
import { lengthOf, workOf, type TimeWindow } from '../../shared/charts/gantt/layout/time-window';
import { overviewOf } from '../../shared/charts/gantt/overview';
import type { Plan } from '../../shared/project/plan';
import PanBar from '../charts/PanBar.vue';
import { countOf, formatDay } from '../format/locale';

const position = defineModel<number>({ required: true });
const props = defineProps<{
  plan: Plan;
  scale: TimeScale;
  whole: TimeWindow;
  shownShare: number;
  highlighted: ReadonlySet<string> | undefined;
  /** The highlighted jobs are those of the grid's filter or of Find. */
  countsMatches: boolean;
}>();

const COLUMNS = 300;

const areas = computed(() => {
  const { busy, late } = overviewOf(props.plan, props.scale, props.whole, COLUMNS);
  const area = (shares: readonly number[]): string =>
    `M0 1${shares.map((share) => `V${(1 - share).toFixed(2)}h1`).join('')}V1Z`;
  return { busy: area(busy), late: area(late) };
});

const highlightedJobs = computed(() => props.plan.jobs.filter(({ key }) => props.highlighted?.has(key)));
const marks = computed(() => {
  const { scale, whole } = props;
  const columnOf = (instant: number): number =>
    Math.floor(((scale.positionOf(instant) - whole.from) / lengthOf(whole)) * COLUMNS);
  return [...new Set(highlightedJobs.value.map(({ start }) => columnOf(start)))]
    .map((column) => `M${column} 0h1v1h-1z`)
    .join('');
});
const ends = computed(() => Object.values(workOf(props.plan)).map((instant) => formatDay(instant, props.plan.zone)));
</script>

<template>
  <div class="overview muted">
    <span>{{ ends[0] }}</span>
    <div class="strip" title="The whole plan's work, with the late part in red. Drag the frame to pan.">
      <svg :viewBox="`0 0 ${COLUMNS} 1`" preserveAspectRatio="none" aria-hidden="true">
        <g :opacity="highlighted ? 0.35 : 0.7">
          <path :d="areas.busy" fill="var(--border-strong)" />
          <path :d="areas.late" fill="var(--late)" />
        </g>
        <path :d="marks" fill="var(--accent)" />
      </svg>
      <PanBar v-model="position" class="frame" label="Scroll through time" :shown-share="shownShare" />
    </div>
    <span>{{ ends[1] }}</span>
    <span aria-live="polite">
      <strong v-if="countsMatches">{{ countOf(highlightedJobs.length, 'job') }} highlighted</strong>
    </span>
  </div>
</template>

<style scoped>
.overview {
  display: flex;
  flex: none;
  gap: var(--space-2);
  align-items: center;
  height: 20px;
  padding: 0 var(--space-1) 2px var(--space-3);
  font-size: 11px;
  white-space: nowrap;
}

strong {
  margin-right: var(--space-2);
  color: var(--accent);
}

.strip {
  position: relative;
  flex: 1;
  height: 16px;
  background: var(--surface-alt);
}

.strip svg,
.strip .frame {
  position: absolute;
  width: 100%;
  height: 100%;
  margin: 0;
}

.strip .frame::-webkit-slider-thumb {
  box-sizing: border-box;
  width: max(10px, var(--share));
  height: 18px;
  border: 2px solid var(--accent);
  border-radius: 3px;
  background: none;
  cursor: grab;
}
</style>
