<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, shallowRef, watchEffect } from 'vue';
import { explainJob, type Explanation } from '../../shared/planning/explain/explain-job';
import { machinesOf } from '../../shared/project/cell-value';
import { placeName } from '../../shared/project/work-centres';
import EmptyState from '../controls/EmptyState.vue';
import { formatLength } from '../format/locale';
import { HELD_WORDS } from '../../shared/words/rules';
import { formatBrokenRule } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { wordExplanation } from './explanation-words';
import JobActions from './JobActions.vue';
import JobFacts from './JobFacts.vue';
import JobLinks from './JobLinks.vue';
import LateJobs from './LateJobs.vue';
import LatenessBadge from './LatenessBadge.vue';
import MakeOnTime from './MakeOnTime.vue';

const projects = useProjectStore();
const planning = usePlanningStore();
const selection = useSelectionStore();

const job = computed(() => projects.jobsByKey.get(selection.current ?? ''));
const planned = computed(() => planning.plannedByKey.get(selection.current ?? ''));
const explanation = shallowRef<Explanation>();
// Explaining a large plan takes a while, so it waits until the edit or the selection itself has been shown.
watchEffect((onCleanup) => {
  const [project, key] = [projects.project, planning.isSolving ? undefined : planned.value?.key];
  const timer = setTimeout(() => (explanation.value = key === undefined ? undefined : explainJob(project, key)));
  onCleanup(() => clearTimeout(timer));
});
const wording = computed(() => explanation.value && wordExplanation(explanation.value, projects.zone));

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
        <LatenessBadge v-if="planned" :job="planned" :zone="projects.zone" />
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
    <section v-else-if="wording && planned">
      <h3>{{ wording.heading }}</h3>
      <p>{{ wording.text }}</p>
      <JobLinks v-if="wording.jobs" :key="job.key" v-slot="{ job: other }" :jobs="wording.jobs" :at-first="4">{{
        other.duration === undefined ? '' : formatLength(other.duration, projects.zone)
      }}</JobLinks>
      <p v-if="wording.remedy" class="muted">{{ wording.remedy }}</p>
      <MakeOnTime v-if="explanation?.kind === 'late-in-queue'" :job="planned" />
    </section>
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
