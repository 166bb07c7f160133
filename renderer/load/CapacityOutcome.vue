<script setup lang="ts">
import { computed } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import { comparePlans } from '../../shared/planning/compare/compare-plans';
import type { CapacityTrial } from '../../shared/planning/load/more-capacity';
import type { OrderRef } from '../../shared/planning/orders/late-orders';
import type { Plan } from '../../shared/project/plan';
import { countedNoun } from '../../shared/words/figures';
import { countOf, formatInstant, formatLateness } from '../format/locale';
import { listOrders } from '../format/plan-words';
import { figureRows } from '../scenarios/figure-rows';
import FigureTable from '../scenarios/FigureTable.vue';

const { present, trial, jobKey } = defineProps<{ present: Plan; trial: CapacityTrial; jobKey: string | undefined }>();

const NAMES_SHOWN = 30;

/** A word joiner keeps an id from breaking at its hyphen. */
const listed = (orders: readonly OrderRef[]): string => listOrders(orders, NAMES_SHOWN).replaceAll('-', '-\u2060');

const noun = computed(() => countedNoun(present));
const figures = computed(() => {
  return figureRows(comparePlans(present, trial.plan), present, trial.plan, [
    'onTime',
    'totalLateness',
    'totalCalendarLateness',
    'worstLateness',
  ]);
});

/** What becomes of the order that the planner set out to help. */
const helped = computed(() => {
  const [before, after] = [present, trial.plan].map((plan) => {
    const links = linksOf(plan);
    const job = links.byKey.get(jobKey ?? '');
    return job && links.dated(job);
  });
  if (!before || !after) return '';
  const name = before.operation === undefined ? before.job : before.order;
  const now = after.lateness > 0 ? `is still ${formatLateness(after.lateness, present.zone)}` : 'is on time';
  return `${name} ${now}. It ends ${formatInstant(after.end, present.zone)} instead of ${formatInstant(before.end, present.zone)}.`;
});
</script>

<template>
  <div v-if="'conflict' in trial.plan.verdict" class="callout warning">
    <strong>No plan was found that obeys every rule</strong>
    <p v-for="sentence in trial.plan.verdict.conflict" :key="sentence">{{ sentence }}</p>
  </div>
  <template v-else>
    <div class="callout" :class="trial.becomeOnTime.length > 0 ? 'good' : 'warning'">
      <h3>It saves {{ trial.becomeOnTime.length > 0 ? countOf(trial.becomeOnTime.length, noun) : `no ${noun}` }}</h3>
      <p v-if="trial.becomeOnTime.length > 0">{{ listed(trial.becomeOnTime) }}.</p>
      <p v-if="trial.becomeLate.length > 0">Late instead: {{ listed(trial.becomeLate) }}.</p>
      <p v-if="helped">{{ helped }}</p>
    </div>
    <FigureTable :rows="figures" :names="['Present plan', 'With it']" />
    <p v-if="present.verdict.status !== 'optimal'" class="muted">
      The present plan is not proven best, so part of the change may come from searching on.
      <template v-if="trial.savedAnyway > 0"
        >That alone saves {{ countOf(trial.savedAnyway, `more ${noun}`) }}.</template
      >
    </p>
  </template>
</template>

<style scoped>
.callout {
  display: grid;
  gap: var(--space-1);
}
</style>
