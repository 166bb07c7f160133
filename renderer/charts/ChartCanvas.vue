<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import type { EChartsType } from 'echarts/core';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { ChartPicture } from './chart-image';
import { chartOnScreen } from './echarts';
import { useSize } from './use-size';

const props = defineProps<{ option: EChartsOption; summary: string }>();
/** `pick`: a click anywhere above or below a bar, with its place on the horizontal axis. */
const emit = defineEmits<{ pick: [category: number] }>();

const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const size = useSize(frame);
let chart: EChartsType | undefined;
let nextFrame = 0;

function draw(): void {
  nextFrame = 0;
  if (!canvas.value || size.value.width === 0) return;
  chart ??= chartOnScreen(canvas.value, size.value);
  if (chart.getWidth() !== size.value.width || chart.getHeight() !== size.value.height) chart.resize(size.value);
  chart.setOption(props.option, { notMerge: true });
}

/** A burst of wheel steps or better plans is drawn once. */
function drawSoon(): void {
  nextFrame ||= requestAnimationFrame(draw);
}

function pick({ offsetX, offsetY }: MouseEvent): void {
  if (!props.option.grid || !chart?.containPixel({ gridIndex: 0 }, [offsetX, offsetY])) return;
  emit('pick', chart.convertFromPixel({ xAxisIndex: 0 }, offsetX));
}

watch([() => props.option, size], drawSoon);
onMounted(drawSoon);
onBeforeUnmount(() => {
  cancelAnimationFrame(nextFrame);
  chart?.dispose();
});

defineExpose({ picture: (): ChartPicture => ({ option: props.option, size: size.value }) });
</script>

<template>
  <div ref="frame" class="chart" role="img" :aria-label="summary">
    <div ref="canvas" class="canvas" @click="pick" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  height: 100%;
  overflow: hidden;
}

.canvas {
  position: absolute !important;
  inset: 0;
}
</style>
