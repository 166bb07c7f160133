<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import { machinesOf } from '../../shared/project/cell-value';
import { placeName } from '../../shared/project/work-centres';
import EmptyState from '../controls/EmptyState.vue';
import { HELD_WORDS } from '../../shared/words/rules';
import { formatBrokenRule } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import JobActions from './JobActions.vue';
import JobFacts from './JobFacts.vue';
import JobReasons from './JobReasons.vue';
import LateJobs from './LateJobs.vue';
import LatenessBadge from './LatenessBadge.vue';

const projects = useProjectStore();
const planning = usePlanningStore();
const selection = useSelectionStore();

const job = computed(() => projects.jobsByKey.get(selection.current ?? ''));
const planned = computed(() => planning.plannedByKey.get(selection.current ?? ''));
const dated = computed(() => planned.value && planning.plan && linksOf(planning.plan).dated(planned.value));

const hint = computed(() => {
  if (job.value?.state === 'done') return 'This job is finished, so it is no longer planned.';
  if (planning.isSolving) return 'Planning…';
  if (!planned.value) return 'Press Plan to see when this job runs.';
  return planning.isStale ? 'The plan is older than your last edit. Press Plan to bring it up to date.' : undefined;
});
</script>

<template>
  <div v-if="job" class="inspector">
    <div class="row name">
      <h2 class="spacer">{{ job.job }}</h2>
      <button class="icon" aria-label="Clear the selection" title="Clear the selection" @click="selection.clear">
        <X />
      </button>
    </div>
    <section>
      <p v-if="planned || job.machine" class="row badges">
        <LatenessBadge v-if="dated" :job="dated" :zone="projects.zone">{{
          dated === planned ? '' : 'Order: '
        }}</LatenessBadge>
        <span v-if="job.promised" class="badge">Promised</span>
        <span v-if="planned?.held" class="badge">{{ HELD_WORDS[planned.held] }}</span>
        <span class="muted">{{ planned ? placeName(planned) : machinesOf(job).join('; ') }}</span>
      </p>
      <p v-for="rule in planned?.broken" :key="rule" class="callout error">{{ formatBrokenRule(rule) }}.</p>
      <JobFacts v-if="planned && planning.plan" :planned="planned" :plan="planning.plan" :job="job" />
      <JobActions :job="job" :planned="planned" />
    </section>
    <section v-if="hint">
      <p class="muted">{{ hint }}</p>
    </section>
    <JobReasons v-else-if="planned && planning.plan" :planned="planned" :plan="planning.plan" />
  </div>
  <div v-else-if="planning.plan" class="inspector"><LateJobs :plan="planning.plan" /></div>
  <EmptyState v-else title="No job selected">After planning, choose a job to see why it is early or late.</EmptyState>
</template>

<style scoped>
.inspector {
  height: 100%;
  overflow: hidden auto;
  overflow-wrap: anywhere;
  scroll-padding-top: 40px;
}

.inspector :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
}

.name {
  position: sticky;
  z-index: 1;
  top: 0;
  padding: var(--space-3) var(--space-4) var(--space-1);
  background: var(--surface);
}

.inspector .name + section {
  padding-top: 0;
}

section + section {
  border-top: 1px solid var(--border);
}

.icon {
  margin: -4px -8px -4px 0;
}

.badges {
  flex-wrap: wrap;
}
</style>
