<script setup lang="ts">
import { computed, ref, shallowReactive } from 'vue';
import { isMoment, momentToInstant } from '../../shared/calendar/moments';
import { hasFreshReport } from '../../shared/planning/next-morning/expected-progress';
import { nextMorningEdit, suggestNextStart } from '../../shared/planning/next-morning/next-morning';
import { isFinished } from '../../shared/project/remaining-work';
import DateTimeInput from '../calendar/DateTimeInput.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatInstant, formatNumber } from '../format/locale';
import { useDialogStore } from '../stores/dialogs';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { entryFaults, morningEntries, progressOf, type Entry } from './progress-entries';
import ProgressTable from './ProgressTable.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const dialogs = useDialogStore();

const start = ref(projects.zone ? suggestNextStart(projects.project, Date.now()) : '');
/** An empty number field gives an empty text. */
const freezeHours = ref<number | ''>(projects.project.settings.freezeHours);
const search = ref('');
const showsAll = ref(false);
/** What the planner said, which outlasts a change of the start. */
const corrections = shallowReactive(new Map<string, Entry>());
const { report } = projects.project;
const followsReport = ref(hasFreshReport(projects.project, Date.now()));

const entries = computed(() => {
  const morning = { start: start.value, followsReport: followsReport.value, corrections };
  return isMoment(start.value) ? morningEntries(projects.project, morning, projects.notation) : [];
});
/** Those that have begun, or should have. */
const touched = computed(() => {
  const now = momentToInstant(start.value, projects.zone ?? 'UTC');
  const wasPlanned = ({ job }: Entry): boolean => (planning.plannedByKey.get(job.key)?.start ?? now) < now;
  return entries.value.filter((entry) => entry.state !== 'waiting' || entry.source === 'you' || wasPlanned(entry));
});
const shown = computed(() => {
  const sought = search.value.trim().toLowerCase();
  if (sought) return entries.value.filter(({ job }) => job.job.toLowerCase().includes(sought));
  return showsAll.value ? entries.value : touched.value;
});
const faults = computed(() => entryFaults(touched.value, projects.project, projects.notation));
const fault = computed(() =>
  isMoment(start.value) ? [...faults.value.values()].at(0) : 'Give the new start a day and a time.',
);
/** Jobs of the plan that an update or the planner has marked as done already. */
const doneBefore = projects.jobs.filter((job) => isFinished(job) && planning.plannedByKey.has(job.key)).length;
const countIn = (state: Entry['state']): string =>
  formatNumber(entries.value.filter((entry) => entry.state === state).length + (state === 'done' ? doneBefore : 0));

async function planAgain(): Promise<void> {
  const progress = progressOf(touched.value, projects.notation);
  const morning = { start: start.value, freezeHours: freezeHours.value || 0, progress };
  projects.edit('the next morning', nextMorningEdit(projects.project, morning));
  emit('close');
  await planning.start();
}
</script>

<template>
  <ModalDialog
    v-if="projects.zone"
    title="The next morning"
    :width="880"
    submit-label="Plan again"
    :submit-disabled="!!fault"
    @close="emit('close')"
    @submit="planAgain"
  >
    <div class="stack">
      <div class="row fields">
        <label class="field">New plan start<DateTimeInput v-model="start" /></label>
        <label class="field"
          >Freeze (working hours)<input v-model="freezeHours" type="number" min="0" step="any"
        /></label>
        <p class="muted">Jobs that start within the frozen hours keep their place.</p>
      </div>
      <div class="row report">
        <label v-if="report" class="row spacer">
          Filled in from
          <select v-model="followsReport">
            <option :value="true">the file read on {{ formatInstant(report.readAt, projects.zone) }}</option>
            <option :value="false">what the plan expected</option>
          </select>
        </label>
        <p v-else class="spacer">This is what the plan expected. Correct what went differently.</p>
        <label class="check"><input v-model="showsAll" type="checkbox" />All jobs</label>
        <input
          v-model="search"
          type="search"
          size="14"
          aria-label="Find a job"
          placeholder="Find a job"
          @keydown.enter.prevent
        />
      </div>
      <ProgressTable
        v-if="shown.length > 0"
        :entries="shown"
        :faults="faults"
        @report="corrections.set($event.job.key, { ...$event, source: 'you', expected: undefined })"
      />
      <p v-else class="callout">
        {{
          search
            ? 'No unfinished job has that id.'
            : 'No job was planned before this start. Tick "All jobs" to report on any.'
        }}
      </p>
    </div>
    <template #actions>
      <p :class="fault ? 'late' : 'muted'" aria-live="polite">
        {{ fault ?? `${countIn('done')} done, ${countIn('running')} running, ${countIn('waiting')} waiting` }}
      </p>
    </template>
  </ModalDialog>
  <ModalDialog
    v-else
    title="The next morning"
    submit-label="Calendar…"
    @close="emit('close')"
    @submit="dialogs.open('calendar')"
  >
    This plan counts time in bare numbers. Give it dates in the calendar, and you can move it on from day to day.
  </ModalDialog>
</template>

<style scoped>
.fields {
  gap: var(--space-3);
  align-items: end;
}

.fields p {
  padding-bottom: 6px;
}

input[type='number'] {
  width: 136px;
}

.report {
  gap: var(--space-3);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
