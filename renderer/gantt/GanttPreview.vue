<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { chartHeight, Layout, RowSet } from '../../shared/charts/gantt/layout/layout';
import { machineSubjects, rowsOf } from '../../shared/charts/gantt/layout/rows';
import { wholePlan } from '../../shared/charts/gantt/layout/time-window';
import type { Plan } from '../../shared/project/plan';
import { useNextTurn } from '../background/use-next-turn';
import ChartCanvas from '../charts/ChartCanvas.vue';
import { useSize } from '../charts/use-size';
import { describeTimings } from '../format/plan-words';
import { useProjectStore } from '../stores/project';
import { ganttOption } from './gantt-option';
import { useScene } from './scene/use-scene';

const props = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const isOpen = useNextTurn();
const size = useSize(useTemplateRef('frame'));
const { scale, measure, sceneOf } = useScene(() => props.plan);

const [ROWS_SHOWN, ROW_HEIGHT] = [3, 50];
const rows = computed(
  () => new RowSet(rowsOf(machineSubjects(props.plan, projects.project)).slice(0, ROWS_SHOWN), measure),
);
const option = computed(() => {
  const layout = new Layout(rows.value, scale.value, wholePlan(props.plan, scale.value), size.value);
  return ganttOption(sceneOf(props.plan, layout));
});
</script>

<template>
  <div ref="frame" class="preview" :style="{ height: `${chartHeight(rows.list.length, ROW_HEIGHT, scale)}px` }">
    <ChartCanvas v-if="isOpen" :option="option" :summary="`Preview of ${describeTimings(plan)}`" />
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
