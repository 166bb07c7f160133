<script setup lang="ts">
import { computed } from 'vue';
import { lateOrders } from '../../shared/planning/orders/late-orders';
import type { Plan } from '../../shared/project/plan';
import { countedNoun } from '../../shared/words/figures';
import { countOf, formatLateness } from '../format/locale';
import JobLinks from './JobLinks.vue';

const props = defineProps<{ plan: Plan }>();

const noun = computed(() => countedNoun(props.plan));
const late = computed(() => lateOrders(props.plan).map((one) => ({ ...one, job: one.order ?? one.job })));
</script>

<template>
  <section v-if="late.length > 0">
    <h2>{{ countOf(late.length, `late ${noun}`) }}</h2>
    <p class="muted">Choose one to see why it is late, and what it would cost to make it on time.</p>
    <JobLinks v-slot="{ job }" :jobs="late" :at-first="12">{{ formatLateness(job.lateness, plan.zone) }}</JobLinks>
  </section>
  <section v-else>
    <h2>No {{ noun }} is late</h2>
    <p class="muted">Choose a job in the table or a chart to see why it runs when it does.</p>
  </section>
</template>
