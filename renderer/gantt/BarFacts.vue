<script setup lang="ts">
import { computed } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { placeName } from '../../shared/project/work-centres';
import { HELD_WORDS } from '../../shared/words/rules';
import { formatDue } from '../format/locale';
import { formatBrokenRule } from '../format/plan-words';
import JobFacts from '../inspector/JobFacts.vue';
import LatenessBadge from '../inspector/LatenessBadge.vue';
import { useProjectStore } from '../stores/project';

const props = defineProps<{ job: PlannedJob; plan: Plan }>();
const projects = useProjectStore();
const dated = computed(() => linksOf(props.plan).dated(props.job));
</script>

<template>
  <p class="row">
    <strong>{{ job.job }}</strong>
    <span v-if="job.order !== undefined" class="muted">{{ placeName(job) }}</span>
    <LatenessBadge v-if="dated === job" :job="job" :zone="plan.zone" />
    <span v-if="job.held" class="badge">{{ HELD_WORDS[job.held] }}</span>
  </p>
  <p v-if="dated !== job" class="row">
    Order {{ job.order }}, due {{ formatDue(dated, plan.zone) }}
    <LatenessBadge :job="dated" :zone="plan.zone" />
  </p>
  <p v-for="rule in job.broken" :key="rule" class="late">{{ formatBrokenRule(rule) }}</p>
  <JobFacts :planned="job" :plan="plan" :job="projects.jobsByKey.get(job.key)" />
  <p class="muted">Drag to move · <kbd>Shift</kbd> + drag to pin</p>
</template>
