<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Plan } from '../../shared/project/plan';
import ChartCanvas from '../charts/ChartCanvas.vue';
import { useSize } from '../charts/use-size';
import { describeTimings } from '../format/plan-words';
import { ganttOption } from './drawing/gantt-option';
import { Layout, rowsOf } from './layout/layout';
import { wholePlan } from './layout/time-window';
import { useScene } from './layout/use-scene';

const props = defineProps<{ plan: Plan }>();
const size = useSize(useTemplateRef('frame'));

const ROWS_SHOWN = 3;
const rows = computed(() => rowsOf(props.plan).slice(0, ROWS_SHOWN));
const scene = useScene(() => ({
  layout: new Layout(rows.value, wholePlan(props.plan), size.value, !!props.plan.zone),
  zone: props.plan.zone,
}));
const option = computed(() => ganttOption({ ...scene.value, selected: new Set() }));
</script>

<template>
  <div ref="frame" class="preview" :style="{ height: `${68 + rows.length * 48}px` }">
    <ChartCanvas :option="option" :summary="`Preview of ${describeTimings(plan)}`" />
  </div>
</template>

<style scoped>
.preview {
  flex: none;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
