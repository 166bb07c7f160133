<script setup lang="ts">
import { computed } from 'vue';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { keyFigures } from './key-figures';

const projects = useProjectStore();
const planning = usePlanningStore();
const figures = computed(() => keyFigures(planning.plan, planning.previous, projects.zone !== undefined));
</script>

<template>
  <section aria-label="Key figures" :class="{ muted: planning.isStale || !planning.plan }">
    <dl>
      <div v-for="{ label, value, explanation, change } in figures" :key="label" :title="explanation">
        <dt class="muted">
          {{ label }}
          <span v-if="change" class="change" :class="change.isBetter ? 'good' : 'late'">
            {{ change.text }}
            <span class="visually-hidden">{{ change.isBetter ? 'better' : 'worse' }} than the previous plan</span>
          </span>
        </dt>
        <dd class="value" :data-figure="label">{{ value }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
section {
  flex: 1;
  min-width: 0;
  overflow: hidden;
}

dl {
  display: flex;
  white-space: nowrap;
}

dl > div {
  position: relative;
  padding: 0 clamp(10px, 1.1vw, 28px);
}

dl > div:first-child {
  padding-left: 0;
}

dl > div + div {
  border-left: 1px solid var(--border);
}

dt {
  font-size: var(--font-small);
}

.value {
  font-size: 17px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 1.2;
}

.change {
  margin-left: 2px;
  font-weight: 600;
}
</style>
