<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import ChartCanvas from '../charts/ChartCanvas.vue';
import { formatCost } from '../format/locale';
import { usePlanningStore } from '../stores/planning';
import { usePalette } from '../theme/palette';
import { convergenceOption } from './convergence-option';

const planning = usePlanningStore();
const palette = usePalette();

// The lines go on to the right while nothing improves.
const seconds = ref(0);
const ticking = setInterval(() => {
  if (planning.run) seconds.value = (performance.now() - planning.run.startedAt) / 1000;
}, 500);
onBeforeUnmount(() => clearInterval(ticking));

const option = computed(() => convergenceOption(planning.progress, seconds.value, palette.value));
const summary = computed(() => {
  const [latest, plan] = [planning.progress.at(-1), planning.plan];
  if (!latest || !plan) return undefined;
  const [cost, bound] = [formatCost(latest.cost, plan), formatCost(latest.lowerBound, plan)];
  return `Progress chart. The best plan so far costs ${cost}, and none can cost less than ${bound}.`;
});
</script>

<template>
  <div v-if="summary" class="convergence" :title="summary">
    <ChartCanvas :option="option" :summary="summary" />
    <div class="names" aria-hidden="true">
      <span class="cost">Cost</span>
      <span class="muted">Bound</span>
    </div>
  </div>
</template>

<style scoped>
.convergence {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-1);
  height: 100%;
}

.names {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  font-size: 11px;
  line-height: 1;
}

.cost {
  color: var(--accent);
}
</style>
