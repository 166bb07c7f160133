<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue';
import { GOALS } from '../../shared/engine/problem';
import { methodChoices } from '../../shared/planning/solve/method-choices';
import ModalDialog from '../controls/ModalDialog.vue';
import { GOAL_HINTS, goalLabel } from '../format/goals';
import { useProjectStore } from '../stores/project';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();

const name = shallowRef(projects.project.name);
const draft = reactive({ ...projects.project.settings });

const methods = computed(() => {
  const { project } = projects;
  return methodChoices({ ...project, settings: { ...project.settings, goal: draft.goal, noIdle: draft.noIdle } });
});
const whyNot = computed(() => methods.value.find((method) => method.name === draft.method)?.whyNot);

function apply(): void {
  projects.edit('changing the settings', {
    kind: 'batch',
    edits: [
      { kind: 'set-settings', settings: { ...draft } },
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
    :submit-disabled="!!whyNot"
    @submit="apply"
    @close="emit('close')"
  >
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
      <p v-if="whyNot" class="callout warning" role="alert">{{ whyNot }} Choose another method.</p>
    </div>
  </ModalDialog>
</template>

<style scoped>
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
