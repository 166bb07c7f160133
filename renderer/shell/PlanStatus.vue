<script setup lang="ts">
import { CircleCheck, CircleDashed, Gauge, History, LoaderCircle, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';
import { useProjectStore } from '../stores/project';
import { planStatus } from './plan-status';

const ICONS = {
  idle: CircleDashed,
  busy: LoaderCircle,
  proven: CircleCheck,
  found: Gauge,
  stale: History,
  failed: TriangleAlert,
};

const projects = useProjectStore();
const planning = usePlanningStore();
const problems = useProblemStore();

const status = computed(() => {
  const stage = planning.progress.length > 0 ? 'improving' : 'waiting';
  return planStatus({
    plan: planning.plan,
    jobs: projects.jobs.length,
    faults: problems.faults.length,
    isStale: planning.isStale,
    solving: planning.isSolving ? stage : 'no',
  });
});
</script>

<template>
  <div class="place">
    <p role="status" class="row" :class="status.tone" :aria-busy="planning.isSolving" :title="status.text">
      <span class="symbol" :class="{ spinning: planning.isSolving }"><component :is="ICONS[status.tone]" /></span>
      <span class="words">{{ status.text }}</span>
    </p>
  </div>
</template>

<style scoped>
.place {
  display: flex;
  flex: 1;
  min-width: 0;
  margin-left: var(--space-1);
}

p {
  gap: 6px;
  min-width: 0;
  padding: 5px var(--space-3) 5px var(--space-2);
  border-radius: 15px;
  font-weight: 500;
}

.symbol {
  display: flex;
}

.words {
  overflow: hidden;
  text-overflow: ellipsis;
}

.idle {
  color: var(--text-muted);
}

.busy,
.found {
  background: var(--accent-soft);
}

.proven {
  background: var(--good-soft);
  color: var(--good);
}

.stale {
  background: var(--warning-soft);
  color: var(--warning);
}

.failed {
  background: var(--late-soft);
  color: var(--late);
}
</style>
