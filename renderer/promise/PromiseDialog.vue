<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, nextTick, reactive, ref, shallowRef, useTemplateRef } from 'vue';
import type { OrderRequest, PromiseRequest, PromiseResult } from '../../shared/planning/promise/promise-job';
import { describeFault } from '../../shared/planning/validate/fault';
import { routesOf } from '../../shared/project/routes';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { readCell } from '../../shared/tables/cells/read-cell';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatInstant } from '../format/locale';
import { knownNames } from '../grid/known-names';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { useSideRun } from '../stores/side-run';
import JobFields from './JobFields.vue';
import OrderFields from './OrderFields.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const selection = useSelectionStore();
const answerBox = useTemplateRef('answerBox');

const FAULTS_SHOWN = 3;

const { project } = projects;
// Without a family there would be no changeover, and the promise would be too early.
const usualFamily = (project.changeovers && knownNames(project, 'family').at(0)) ?? '';
const noun = ref<'job' | 'order'>(routesOf(project.jobs).length > 0 || project.routings ? 'order' : 'job');
const work = shallowRef<{ ready?: PromiseRequest | OrderRequest; fault?: string }>({});
const form = reactive({ release: '', id: '' });

const request = computed(() => {
  const { ready, fault } = work.value;
  const release = projects.zone
    ? { value: form.release || undefined }
    : readCell('release', form.release, projects.notation);
  if ('reason' in release) return { fault: `Not before: ${release.reason}` };
  return { fault, ready: ready && { ...ready, release: release.value, [noun.value]: form.id.trim() || undefined } };
});

const run = useSideRun<PromiseResult>([request, () => projects.project]);
const { answer, isRunning } = run;
const promise = computed(() => (answer.value?.ok ? answer.value.promise : undefined));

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
    projects.edit(`adding the promised ${noun.value}`, edit);
    selection.select([key]);
    emit('close');
  } else if (ready) {
    await run.start((stop) => planning.ask('promise', { stop }, ready));
    await nextTick();
    answerBox.value?.scrollIntoView({ block: 'nearest' });
  }
}
</script>

<template>
  <ModalDialog
    title="When can we deliver?"
    :width="noun === 'order' ? 760 : 600"
    :submit-label="promise ? `Add the ${noun}` : 'Find the date'"
    :submit-disabled="!request.ready || isRunning"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="stack">
      <p class="muted">The earliest date that makes no other {{ noun }} late, and no late {{ noun }} later.</p>
      <div class="row fields" role="radiogroup" aria-label="What is asked for">
        <label class="check"><input v-model="noun" type="radio" name="asked" value="job" />One job</label>
        <label class="check"
          ><input v-model="noun" type="radio" name="asked" value="order" />An order with a route</label
        >
      </div>
      <component :is="noun === 'job' ? JobFields : OrderFields" :family="usualFamily" @ask="work = $event" />
      <div class="row fields">
        <label class="field spacer">
          Not before (optional)
          <input v-model="form.release" :type="projects.zone ? 'date' : 'text'" />
        </label>
        <label class="field spacer"
          >{{ noun === 'job' ? 'Job' : 'Order' }} id (optional)<input v-model="form.id"
        /></label>
      </div>
      <div ref="answerBox" class="stack" aria-live="polite">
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
            }}{{ noun === 'job' && promise.machine ? ` on ${promise.machine}` : '' }}. Once it is added, every plan
            keeps this date.
          </p>
        </div>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.fields {
  gap: var(--space-3);
}

.date {
  font-size: 22px;
  font-weight: 600;
}
</style>
