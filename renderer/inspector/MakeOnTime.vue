<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Refusal } from '../../shared/planning/validate/fault';
import type { OnTimeOffer } from '../../shared/planning/explain/make-on-time';
import type { PlannedJob } from '../../shared/project/plan';
import { formatCost } from '../format/locale';
import { formatCostChange, listOrders } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSideRun } from '../stores/side-run';

const props = defineProps<{ job: PlannedJob; order: string | undefined }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const box = useTemplateRef('box');
const run = useSideRun<OnTimeOffer | Refusal>([() => projects.project, () => props.job.key]);
const { isRunning } = run;
const offer = computed(() => (run.answer.value?.ok ? run.answer.value : undefined));

const name = computed(() => props.order ?? props.job.job);
const alsoOnTime = computed(
  () => offer.value?.becomeOnTime.filter(({ order, job }) => (order ?? job) !== name.value) ?? [],
);

async function ask(): Promise<void> {
  await run.start((stop) => planning.ask('makeOnTime', { stop }, props.job.key));
  if (run.answer.value?.ok === false) planning.refuse(run.answer.value.faults);
  await nextTick();
  if (document.activeElement === document.body) box.value?.focus();
  box.value?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <div aria-live="polite">
    <p v-if="isRunning" class="row">
      <LoaderCircle class="spinning" /><span class="spacer">Looking for a way…</span>
      <button @click="run.stop">Use best so far</button>
    </p>
    <p v-else-if="!offer" class="row ask"><button class="primary" @click="ask">Make it on time</button><slot /></p>
    <div v-else ref="box" tabindex="-1" role="group" aria-label="Price of making it on time">
      <div v-if="'conflict' in offer.plan.verdict" class="callout warning offer">
        <strong>{{
          offer.plan.verdict.status === 'infeasible' ? 'It cannot be on time' : 'No way was found in time'
        }}</strong>
        <p v-for="sentence in offer.plan.verdict.conflict" :key="sentence">{{ sentence }}</p>
        <p><button @click="run.discard">Discard</button></p>
      </div>
      <div v-else class="callout offer">
        <strong>{{ name }} can be on time</strong>
        <p>
          Cost <strong>{{ formatCostChange(offer.costChange, offer.plan) }}</strong>, to
          {{ formatCost(offer.plan.cost, offer.plan) }}.
        </p>
        <p v-if="offer.becomeLate.length > 0">Late instead: {{ listOrders(offer.becomeLate) }}.</p>
        <p v-else>No other {{ order === undefined ? 'job' : 'order' }} becomes late.</p>
        <p v-if="alsoOnTime.length > 0">Also on time: {{ listOrders(alsoOnTime) }}.</p>
        <p class="muted">Accepting makes its due date a deadline.</p>
        <p class="row">
          <button class="primary" @click="projects.edit(`making ${name} on time`, offer.edit)">Accept</button>
          <button @click="run.discard">Discard</button>
        </p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.ask {
  flex-wrap: wrap;
}

.ask :deep(button) {
  flex: 1;
  padding: 0 var(--space-2);
}

[role='group'] {
  scroll-margin: var(--space-3);
}

.offer {
  display: grid;
  gap: 6px;
}
</style>
