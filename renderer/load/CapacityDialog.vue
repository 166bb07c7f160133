<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, onMounted, ref, watch } from 'vue';
import { keepTrial, type CapacityTrial, type MoreCapacity } from '../../shared/planning/load/more-capacity';
import { suggestOvertime } from '../../shared/planning/load/suggest-overtime';
import { workLoad, type Load } from '../../shared/planning/load/work-load';
import { describeFault, type Refusal } from '../../shared/planning/validate/fault';
import type { Period } from '../../shared/project/project';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import PeriodList from '../calendar/PeriodList.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useCapacityStore } from '../stores/capacity';
import { useNoticeStore } from '../stores/notices';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSideRun } from '../stores/side-run';
import CapacityOutcome from './CapacityOutcome.vue';
import { loadId, loadName } from './load-words';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();
const { kind, load: askedId, near, job: jobKey } = useCapacityStore().question;
const { project } = projects;
const { plan } = project;

const loads = (plan ? workLoad(project, plan) : []).filter(
  (load) => kind === 'overtime' || (load.kind !== 'plant' && load.count < Infinity),
);
const isNear = (load: Load): boolean =>
  load.kind === 'group' ? load.centres.includes(near ?? '') : load.name === near;
const chosen = ref(
  Math.max(
    0,
    loads.findIndex((load) => (askedId === undefined ? isNear(load) : loadId(load) === askedId)),
  ),
);
const load = computed(() => loads[chosen.value]);

const suggested = computed(() =>
  plan && kind === 'overtime' ? suggestOvertime(project.timeline, plan, load.value, jobKey) : [],
);
const periods = ref<Period[]>([]);
watch(suggested, (shifts) => (periods.value = shifts.slice(0, 1)), { immediate: true });
const nextShift = computed(
  () => suggested.value.find(({ from }) => periods.value.every(({ to }) => to <= from)) ?? suggested.value[0],
);

const more = computed((): MoreCapacity | undefined => {
  const { kind: of, name, centres, jobs } = load.value;
  // A group grows by the like of the member that the plan uses most.
  const jobsOn = (centre: string): number => jobs.filter(({ machine }) => machine === centre).length;
  if (kind === 'one-more')
    return { kind, name: of === 'group' ? centres.reduce((a, b) => (jobsOn(b) > jobsOn(a) ? b : a)) : name };
  if (periods.value.length === 0) return undefined;
  return {
    kind,
    periods: periods.value.map((period) => ({ ...period })),
    centres: of === 'plant' || loads.length === 1 ? undefined : centres,
  };
});
const name = computed(() => {
  if (more.value?.kind === 'one-more') return `One more ${more.value.name || 'machine'}`;
  return more.value?.centres ? `Overtime on ${loadName(load.value)}` : 'Overtime';
});

const leavesPlantCalendar = computed(() => {
  const own = project.timeline.kind === 'dated' ? project.timeline.machineCalendars : {};
  return more.value?.kind === 'overtime' && more.value.centres?.some((centre) => !Object.hasOwn(own, centre));
});

const run = useSideRun<CapacityTrial | Refusal>([more, () => projects.project]);
const { answer, isRunning } = run;
const trial = computed(() => (answer.value?.ok ? answer.value : undefined));
const isUsable = computed(() => trial.value && !('conflict' in trial.value.plan.verdict));

async function tryIt(): Promise<void> {
  const asked = more.value;
  if (asked) await run.start((stop) => planning.ask('tryCapacity', { stop }, asked));
}

function keep(how: 'adopt' | 'save'): void {
  if (!trial.value) return;
  const kept = keepTrial(projects.project, trial.value, how, how === 'save' ? name.value : `Before: ${name.value}`);
  projects.edit(how === 'save' ? `keeping "${kept.name}"` : 'adding capacity', kept.edit);
  useNoticeStore().tell(`${how === 'save' ? 'Kept' : 'The plan so far is kept'} as the scenario "${kept.name}".`);
  emit('close');
}

onMounted(tryIt);
</script>

<template>
  <ModalDialog
    :title="kind === 'overtime' ? 'What would overtime save?' : 'What would one more save?'"
    :width="680"
    :submit-label="isUsable ? 'Adopt it' : 'Try it'"
    :submit-disabled="!more || isRunning"
    @close="emit('close')"
    @submit="isUsable ? keep('adopt') : tryIt()"
  >
    <div class="stack">
      <label v-if="loads.length > 1" class="row">
        {{ kind === 'overtime' ? 'Overtime on' : 'One more of' }}
        <select v-model="chosen">
          <option v-for="(choice, at) in loads" :key="at" :value="at">{{ loadName(choice) }}</option>
        </select>
        <span v-if="more?.kind === 'one-more' && load.kind === 'group'" class="muted">like {{ more.name }}</span>
      </label>
      <PeriodList v-if="nextShift" v-model="periods" name="overtime" :suggestion="nextShift" />
      <p v-else-if="kind === 'overtime'" class="callout">
        Work here runs round the clock, so there are no hours to add. Set your shifts in the calendar, or try one more
        machine under Load.
      </p>
      <p v-if="leavesPlantCalendar" class="muted">If adopted, these work centres get a calendar of their own.</p>
      <div class="stack" aria-live="polite">
        <p v-if="isRunning" class="row">
          <LoaderCircle class="spinning" /><span class="spacer">Planning with it…</span>
          <button type="button" @click="run.stop">Use best so far</button>
        </p>
        <CapacityOutcome v-else-if="trial && plan" :present="plan" :trial="trial" :job-key="jobKey" />
        <p v-else-if="answer && !answer.ok" class="callout error">
          {{ describeFault(answer.faults[0], COLUMN_TITLES) }}
        </p>
      </div>
    </div>
    <template #actions>
      <button v-if="isUsable" type="button" @click="keep('save')">Keep as scenario</button>
    </template>
  </ModalDialog>
</template>
