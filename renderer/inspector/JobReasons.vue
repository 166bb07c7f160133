<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import type { Explanation } from '../../shared/planning/explain/explain-job';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { nextTurn } from '../background/paced';
import { formatLength } from '../format/locale';
import { useCapacityStore } from '../stores/capacity';
import { useNoticeStore } from '../stores/notices';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { wordExplanation } from './explanation-words';
import JobLinks from './JobLinks.vue';
import LateChain from './LateChain.vue';
import MakeOnTime from './MakeOnTime.vue';

const { planned, plan } = defineProps<{ planned: PlannedJob; plan: Plan }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const capacity = useCapacityStore();
const notices = useNoticeStore();

/** Every operation of a late order answers with the order's reasons. */
const subject = computed(() => {
  const dated = linksOf(plan).dated(planned);
  return dated.lateness > 0 ? dated : planned;
});
const order = computed(() => (subject.value.operation === undefined ? undefined : subject.value.order));

const explanation = shallowRef<Explanation>();
watch(
  [subject, () => projects.project],
  async ([{ key }], _, onCleanup) => {
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    explanation.value = undefined;
    // Handing a large project to the worker takes a moment, so the selection is shown first.
    await nextTurn();
    const found = isWanted ? await planning.ask('explain', {}, key).catch(notices.fail) : undefined;
    if (isWanted && found) explanation.value = found;
  },
  { immediate: true },
);

const wording = computed(() => explanation.value && wordExplanation(explanation.value, plan.zone, order.value));
const chain = computed(() => explanation.value && 'chain' in explanation.value && explanation.value.chain);
const mayGainByOvertime = computed(() => {
  const found = explanation.value;
  const isShortOfTime =
    found?.kind === 'late-anyway' && ['overdue', 'too-long', 'waits-for'].includes(found.cause.kind);
  return plan.zone !== undefined && (isShortOfTime || found?.kind === 'late-in-queue');
});

function tryOvertime(): void {
  const where = chain.value ? chain.value.bottleneck?.name : subject.value.machine;
  capacity.open({
    kind: 'overtime',
    near: explanation.value?.kind === 'late-anyway' && chain.value ? undefined : where,
    job: subject.value.key,
  });
}
</script>

<template>
  <section v-if="wording">
    <h3>{{ wording.heading }}</h3>
    <p>{{ wording.text }}</p>
    <JobLinks v-if="wording.jobs" :key="subject.key" v-slot="{ job: other }" :jobs="wording.jobs" :at-first="4">{{
      other.duration === undefined ? '' : formatLength(other.duration, plan.zone)
    }}</JobLinks>
    <p v-if="wording.choice">{{ wording.choice }}</p>
    <p v-if="wording.remedy" class="muted">{{ wording.remedy }}</p>
    <MakeOnTime v-if="explanation?.kind === 'late-in-queue'" :job="subject" :order="order">
      <button v-if="mayGainByOvertime" @click="tryOvertime">Try overtime</button>
    </MakeOnTime>
    <button v-else-if="mayGainByOvertime" @click="tryOvertime">Try overtime</button>
    <LateChain v-if="chain" :chain="chain" :order="subject.order" />
  </section>
</template>
