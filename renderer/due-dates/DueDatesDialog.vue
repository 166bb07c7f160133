<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { assignDueDates } from '../../shared/planning/assign';
import { describeFault } from '../../shared/planning/fault';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatInstant, formatLength, formatNumber } from '../format/locale';
import GanttPreview from '../gantt/GanttPreview.vue';
import { useDialogStore } from '../stores/dialogs';
import { useProjectStore } from '../stores/project';
import { formatHugeCount } from './huge-count';
import ProposedDates from './ProposedDates.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const dialogs = useDialogStore();

const RULES = [
  { rule: 'con', title: 'One date for all', text: 'The jobs of a work centre share one due date.' },
  { rule: 'slk', title: 'The same slack for all', text: 'Each job is due after its own duration plus one slack.' },
] as const;
const FAULTS_SHOWN = 3;

const rule = ref<'con' | 'slk'>('con');
const weights = ref<'duration' | 'equal'>('duration');
const page = ref(0);
const ignoresRules = ref(false);

const results = computed(() =>
  RULES.map((choice) => ({
    ...choice,
    result: assignDueDates(projects.project, {
      rule: choice.rule,
      weights: weights.value,
      ignoreRules: ignoresRules.value,
    }),
  })),
);
const faults = computed(() => (results.value[0].result.ok ? [] : results.value[0].result.faults));
const previews = computed(() =>
  results.value.flatMap(({ result, ...choice }) => {
    const option = result.ok ? result.assignment.optionAt(page.value) : undefined;
    return result.ok && option ? [{ ...choice, ...option, assignment: result.assignment }] : [];
  }),
);
const chosen = computed(() => previews.value.find((preview) => preview.rule === rule.value));

function allowanceOf({ allowances }: (typeof previews.value)[number]): string {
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
</script>

<template>
  <ModalDialog
    title="Set due dates"
    :width="chosen ? 900 : 560"
    :submit-label="chosen && 'Write the due dates'"
    @close="emit('close')"
    @submit="write"
  >
    <div class="stack">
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
          <label v-for="preview in previews" :key="preview.rule" class="rule" :class="{ chosen: preview === chosen }">
            <input v-model="rule" type="radio" name="rule" :value="preview.rule" />
            <strong>{{ preview.title }}</strong>
            <span class="muted">{{ preview.text }}</span>
            <span class="allowances">{{ allowanceOf(preview) }}</span>
          </label>
        </div>
        <div class="row">
          <select v-model="weights" aria-label="Weight of the jobs">
            <option value="duration">Long jobs count more</option>
            <option value="equal">All jobs count the same</option>
          </select>
          <span class="muted spacer">Least possible deviation: {{ formatNumber(chosen.assignment.cost) }}</span>
          <span aria-live="polite">
            Order {{ formatNumber(page + 1) }} of {{ formatHugeCount(chosen.assignment.optimalSequences) }} equally good
          </span>
          <button type="button" class="icon" aria-label="Previous order" :disabled="page === 0" @click="page--">
            <ChevronLeft />
          </button>
          <button
            type="button"
            class="icon"
            aria-label="Next order"
            :disabled="page + 1 >= chosen.assignment.optimalSequences"
            @click="page++"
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
