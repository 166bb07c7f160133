<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, reactive } from 'vue';
import { describeFault } from '../../shared/planning/validate/fault';
import type { PromiseResult } from '../../shared/planning/promise/promise-job';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { readCell } from '../../shared/tables/cells/read-cell';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatInstant } from '../format/locale';
import { machineName } from '../format/plan-words';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { useSideRun } from '../stores/side-run';
import { useViewsStore } from '../stores/views';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const selection = useSelectionStore();
const views = useViewsStore();

const FAULTS_SHOWN = 3;

const families = [...new Set([...views.families, ...(projects.project.changeovers?.families ?? [])])];
// Without a family there would be no changeover, and the promise would be too early.
const usualFamily = projects.project.changeovers && families.at(0);
const form = reactive({
  duration: '',
  machine: views.machines[0] ?? '',
  family: usualFamily ?? '',
  release: '',
  job: '',
});
const run = useSideRun<PromiseResult>([() => ({ ...form }), () => projects.project]);
const { answer, isRunning } = run;
const promise = computed(() => (answer.value?.ok ? answer.value.promise : undefined));

const request = computed(() => {
  const duration = readCell('duration', form.duration, projects.notation);
  const release = projects.zone
    ? { value: form.release || undefined }
    : readCell('release', form.release, projects.notation);
  if ('reason' in duration) return { fault: `Duration: ${duration.reason}` };
  if ('reason' in release) return { fault: `Not before: ${release.reason}` };
  if (duration.value === undefined) return {};
  const names = { machine: form.machine, family: form.family || undefined, job: form.job.trim() || undefined };
  return { ready: { ...names, duration: duration.value, release: release.value } };
});

const faults = computed((): readonly string[] => {
  if (request.value.fault) return [request.value.fault];
  if (!answer.value || answer.value.ok) return [];
  if (!('noPlan' in answer.value)) return answer.value.faults.map((fault) => describeFault(fault, COLUMN_TITLES));
  const { verdict } = answer.value.noPlan;
  return [
    'No date can be promised while the present jobs have no plan.',
    ...('conflict' in verdict ? verdict.conflict : []),
  ];
});

async function submit(): Promise<void> {
  const { ready } = request.value;
  if (promise.value) {
    const { key, edit } = promise.value;
    projects.edit('adding the promised job', edit);
    selection.select([key]);
    emit('close');
  } else if (ready) await run.start((stop) => planning.ask('promise', { stop }, ready));
}
</script>

<template>
  <ModalDialog
    title="When can we deliver?"
    :submit-label="promise ? 'Add the job' : 'Find the date'"
    :submit-disabled="!request.ready || isRunning"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="stack">
      <p class="muted">The earliest date for a new job that makes no other job late, and no late job later.</p>
      <div class="fields">
        <label class="field">
          Duration
          <input v-model="form.duration" autofocus :placeholder="projects.zone ? 'Such as 6 h or 90 min' : ''" />
        </label>
        <label v-if="views.machines.length > 1" class="field">
          Work centre
          <select v-model="form.machine">
            <option v-for="machine in views.machines" :key="machine" :value="machine">
              {{ machineName(machine) }}
            </option>
          </select>
        </label>
        <label v-if="families.length > 0" class="field">
          Family
          <select v-model="form.family">
            <option value="">None</option>
            <option v-for="family in families" :key="family" :value="family">{{ family }}</option>
          </select>
        </label>
        <label class="field">
          Not before (optional)
          <input v-model="form.release" :type="projects.zone ? 'date' : 'text'" />
        </label>
        <label class="field">Job id (optional)<input v-model="form.job" /></label>
      </div>
      <div class="stack answer" aria-live="polite">
        <p v-for="fault in faults.slice(0, FAULTS_SHOWN)" :key="fault" class="callout error">{{ fault }}</p>
        <p v-if="isRunning" class="row">
          <LoaderCircle class="spinning" /><span class="spacer">Looking for the earliest date…</span>
          <button type="button" @click="run.stop">Use best so far</button>
        </p>
        <div v-else-if="promise" class="callout">
          <p>{{ promise.proven ? 'The earliest that you can promise' : 'The earliest found in the time limit' }}</p>
          <p class="date">{{ formatInstant(promise.promised, projects.zone) }}</p>
          <p>
            It would start {{ projects.zone ? '' : 'at' }} {{ formatInstant(promise.start, projects.zone)
            }}{{ promise.machine && ` on ${promise.machine}` }}.
          </p>
        </div>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}

.date {
  font-size: 22px;
  font-weight: 600;
}
</style>
