<script setup lang="ts">
import { computed } from 'vue';
import type { Plan } from '../../shared/project/plan';
import { countOf, formatLateness } from '../format/locale';
import JobLinks from './JobLinks.vue';

const props = defineProps<{ plan: Plan }>();

const late = computed(() => props.plan.jobs.filter((job) => job.lateness > 0).sort((a, b) => b.lateness - a.lateness));
</script>

<template>
  <section v-if="late.length > 0">
    <h2>{{ countOf(late.length, 'late job') }}</h2>
    <p class="muted">Choose one to see why it is late, and what it would cost to make it on time.</p>
    <JobLinks v-slot="{ job }" :jobs="late" :at-first="12">{{ formatLateness(job.lateness, plan.zone) }}</JobLinks>
  </section>
  <section v-else>
    <h2>No job is late</h2>
    <p class="muted">Choose a job in the table or a chart to see why it runs when it does.</p>
  </section>
</template>
