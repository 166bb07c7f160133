<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Refusal } from '../../shared/planning/validate/fault';
import type { OnTimeOffer } from '../../shared/planning/explain/make-on-time';
import type { PlannedJob } from '../../shared/project/plan';
import { formatCost } from '../format/locale';
import { formatCostChange, listJobs } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSideRun } from '../stores/side-run';

const props = defineProps<{ job: PlannedJob }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const box = useTemplateRef('box');
const run = useSideRun<OnTimeOffer | Refusal>([() => projects.project, () => props.job.key]);
const { isRunning } = run;
const offer = computed(() => (run.answer.value?.ok ? run.answer.value : undefined));

const alsoOnTime = computed(() => offer.value?.becomeOnTime.filter(({ key }) => key !== props.job.key) ?? []);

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
    <button v-else-if="!offer" class="primary ask" @click="ask">Make it on time</button>
    <div v-else ref="box" tabindex="-1" role="group" aria-label="Price of making it on time">
      <div v-if="'conflict' in offer.plan.verdict" class="callout warning offer">
        <strong>{{
          offer.plan.verdict.status === 'infeasible' ? 'It cannot be on time' : 'No way was found in time'
        }}</strong>
        <p v-for="sentence in offer.plan.verdict.conflict" :key="sentence">{{ sentence }}</p>
        <p><button @click="run.discard">Discard</button></p>
      </div>
      <div v-else class="callout offer">
        <strong>{{ job.job }} can be on time</strong>
        <p>
          Cost <strong>{{ formatCostChange(offer.costChange, offer.plan) }}</strong>, to
          {{ formatCost(offer.plan.cost, offer.plan) }}.
        </p>
        <p v-if="offer.becomeLate.length > 0">Late instead: {{ listJobs(offer.becomeLate) }}.</p>
        <p v-else>No other job becomes late.</p>
        <p v-if="alsoOnTime.length > 0">Also on time: {{ listJobs(alsoOnTime) }}.</p>
        <p class="muted">Accepting makes its due date a deadline.</p>
        <p class="row">
          <button class="primary" @click="projects.edit(`making ${job.job} on time`, offer.edit)">Accept</button>
          <button @click="run.discard">Discard</button>
        </p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.ask {
  width: 100%;
}

[role='group'] {
  scroll-margin: var(--space-3);
}

.offer {
  display: grid;
  gap: 6px;
}
</style>
