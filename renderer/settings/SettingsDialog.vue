<script setup lang="ts">
import { computed, ref, shallowRef, toRaw, watch } from 'vue';
import { GOALS } from '../../shared/engine/problem';
import type { MethodChoice } from '../../shared/planning/solve/method-choices';
import type { Settings } from '../../shared/project/project';
import ModalDialog from '../controls/ModalDialog.vue';
import { GOAL_HINTS, goalLabel } from '../format/goals';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import { useSideRun } from '../stores/side-run';
import CostSettings from './CostSettings.vue';
import { draftOf, marginFault, settingsOf } from './settings-draft';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();

const name = shallowRef(projects.project.name);
const draft = ref(draftOf(projects.project.settings, projects.notation));
const settings = (): Settings => settingsOf(toRaw(draft.value), projects.project.settings, projects.notation);

// Which methods apply depends on the goal, and on the costs too.
const methods = shallowRef<readonly MethodChoice[]>([]);
const choices = useSideRun<MethodChoice[]>([]);
watch(choices.answer, (answer) => (methods.value = answer ?? methods.value));
watch(
  () => JSON.stringify({ ...draft.value, method: '', timeLimitSeconds: 0 }),
  () => choices.start(() => planning.ask('methodChoices', { shop: { ...projects.project, settings: settings() } })),
  { immediate: true },
);

const fault = computed(() => {
  const whyNot = methods.value.find((method) => method.name === draft.value.method)?.whyNot;
  return (
    marginFault(draft.value, 'dueMargin', projects.notation) ??
    marginFault(draft.value, 'operationSlack', projects.notation) ??
    (whyNot && `${whyNot} Choose another method.`)
  );
});

function apply(): void {
  projects.edit('changing the settings', {
    kind: 'batch',
    edits: [
      { kind: 'set-settings', settings: settings() },
      { kind: 'rename-project', name: name.value.trim() },
    ],
  });
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Plan settings"
    submit-label="Apply"
    :width="1000"
    :submit-disabled="!!fault"
    @submit="apply"
    @close="emit('close')"
  >
    <div class="halves">
      <div class="stack">
        <label class="field"
          >Project name<input v-model="name" placeholder="Shown on printed pages" maxlength="200"
        /></label>
        <fieldset>
          <legend>Goal</legend>
          <label v-for="goal in GOALS" :key="goal" class="check">
            <input v-model="draft.goal" type="radio" name="goal" :value="goal" />
            <span class="goal">{{ goalLabel(goal) }}</span>
            <span class="muted">{{ GOAL_HINTS[goal] }}</span>
          </label>
        </fieldset>
        <label class="check">
          <input v-model="draft.noIdle" type="checkbox" />
          <span class="goal">No waiting</span>
          <span class="muted">Each work centre starts at once and never stands idle.</span>
        </label>
        <div class="pair">
          <label class="field">
            Time limit, in seconds
            <input v-model.number="draft.timeLimitSeconds" type="number" min="0.1" max="86400" step="any" required />
          </label>
          <label class="field">
            {{ projects.zone ? 'Working hours' : 'Time' }} to keep as planned (frozen)
            <input v-model.number="draft.freezeHours" type="number" min="0" max="1000000" step="any" required />
          </label>
        </div>
        <label class="field">
          Method
          <select v-model="draft.method">
            <option v-for="method in methods" :key="method.name" :value="method.name">
              {{ method.title }}{{ method.whyNot ? ' (does not apply)' : '' }}
            </option>
          </select>
        </label>
        <p v-if="fault" class="callout warning" role="alert">{{ fault }}</p>
      </div>
      <CostSettings v-model="draft" />
    </div>
  </ModalDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 4fr);
  gap: var(--space-5);
}

.check {
  min-height: 24px;
}

.goal {
  flex: 0 0 136px;
}

.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}
</style>
