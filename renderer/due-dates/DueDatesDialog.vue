<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import { describeFault, type Refusal } from '../../shared/planning/validate/fault';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { BackgroundTask } from '../background/background-task';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatInstant, formatLength, formatNumber } from '../format/locale';
import GanttPreview from '../gantt/GanttPreview.vue';
import { useDialogStore } from '../stores/dialogs';
import { useNoticeStore } from '../stores/notices';
import { useProjectStore } from '../stores/project';
import { formatHugeCount } from './huge-count';
import type { Proposal, proposeDueDates, Rule } from './propose';
import ProposedDates from './ProposedDates.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const dialogs = useDialogStore();
const notices = useNoticeStore();

const RULES = [
  { rule: 'con', title: 'One date for all', text: 'The jobs of a work centre share one due date.' },
  { rule: 'slk', title: 'The same slack for all', text: 'Each job is due after its own duration plus one slack.' },
] as const;
const FAULTS_SHOWN = 3;

const rule = ref<Rule>('con');
const weights = ref<'duration' | 'equal'>('duration');
const page = ref(0);
const ignoresRules = ref(false);

const answer = shallowRef<Proposal | Refusal>();
const isWorking = ref(false);
const faults = computed(() => (answer.value?.ok === false ? answer.value.faults : []));
const chosen = computed(() => (answer.value?.ok ? answer.value : undefined));

const proposer = new BackgroundTask<typeof proposeDueDates>(
  () => new Worker(new URL('./due-dates-worker.ts', import.meta.url), { type: 'module' }),
  () => 'The due dates could not be worked out. Nothing was changed.',
);

async function propose(): Promise<void> {
  // Its plan and scenarios would be copied for nothing.
  const shop = { ...projects.project, plan: undefined, scenarios: [] };
  const request = { rule: rule.value, weights: weights.value, ignoreRules: ignoresRules.value };
  isWorking.value = true;
  try {
    answer.value = await proposer.run(shop, request, page.value);
    isWorking.value = false;
  } catch (error) {
    notices.fail(error);
    emit('close');
  }
}

function allowanceOf(which: Rule): string {
  const allowances = chosen.value?.allowances[which] ?? [];
  const each = allowances.slice(0, 3).map(({ machine, allowance, commonDue }) => {
    const { zone } = projects;
    const amount =
      commonDue === undefined ? `slack ${formatLength(allowance, zone)}` : `due ${formatInstant(commonDue, zone)}`;
    return machine ? `${machine}: ${amount}` : amount[0].toUpperCase() + amount.slice(1);
  });
  return each.join('\n') + (allowances.length > each.length ? ' …' : '');
}

function write(): void {
  if (chosen.value) projects.edit('setting the due dates', chosen.value.edit);
  emit('close');
}

watch(weights, () => (page.value = 0), { flush: 'sync' });
watch([rule, weights, page, ignoresRules, () => projects.project], propose, { immediate: true });
onBeforeUnmount(() => proposer.close());
</script>

<template>
  <ModalDialog
    :stage="String(answer?.ok)"
    title="Set due dates"
    :width="faults.length > 0 ? 560 : 900"
    :submit-label="chosen && 'Write the due dates'"
    :submit-disabled="isWorking"
    @close="emit('close')"
    @submit="write"
  >
    <div class="stack" :aria-busy="isWorking">
      <p v-if="!answer" class="muted">Working out the dates…</p>
      <p v-for="(fault, index) in faults.slice(0, FAULTS_SHOWN)" :key="index" class="callout error">
        {{ describeFault(fault, COLUMN_TITLES) }}
      </p>
      <p v-if="faults.some((fault) => fault.kind === 'method')" class="row">
        <button type="button" @click="dialogs.open('promise')">When can we deliver?</button>
        <button type="button" @click="ignoresRules = true">Leave these rules out of account</button>
      </p>
      <template v-if="chosen">
        <p v-if="ignoresRules" class="callout warning">{{ chosen.plan.notices.at(-1) }}</p>
        <div class="rules" role="radiogroup" aria-label="Rule">
          <label v-for="choice in RULES" :key="choice.rule" class="rule" :class="{ chosen: choice.rule === rule }">
            <input v-model="rule" type="radio" name="rule" :value="choice.rule" />
            <strong>{{ choice.title }}</strong>
            <span class="muted">{{ choice.text }}</span>
            <span class="allowances">{{ allowanceOf(choice.rule) }}</span>
          </label>
        </div>
        <div class="row">
          <select v-model="weights" aria-label="Weight of the jobs">
            <option value="duration">Long jobs count more</option>
            <option value="equal">All jobs count the same</option>
          </select>
          <span class="muted spacer">Least possible deviation: {{ formatNumber(chosen.cost) }}</span>
          <span aria-live="polite">
            Sequence {{ formatNumber(chosen.page + 1) }} of {{ formatHugeCount(chosen.optimalSequences) }} equally good
          </span>
          <button
            type="button"
            class="icon"
            aria-label="Previous sequence"
            :disabled="chosen.page === 0"
            @click="page = chosen.page - 1"
          >
            <ChevronLeft />
          </button>
          <button
            type="button"
            class="icon"
            aria-label="Next sequence"
            :disabled="chosen.page + 1 >= chosen.optimalSequences"
            @click="page = chosen.page + 1"
          >
            <ChevronRight />
          </button>
        </div>
        <GanttPreview :plan="chosen.plan" />
        <ProposedDates :plan="chosen.plan" />
      </template>
    </div>
    <template v-if="chosen" #actions
      ><span class="muted">This replaces the jobs' due dates. Undo brings them back.</span></template
    >
  </ModalDialog>
</template>

<style scoped>
.rules {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

.rule {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 2px var(--space-1);
  align-content: start;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  cursor: pointer;
}

.rule.chosen {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.rule span {
  grid-column: 2;
}

.allowances {
  white-space: pre-line;
}
</style>
