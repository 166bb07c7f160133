<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../stores/project';
import PriorityWeights from './PriorityWeights.vue';
import { marginFault, type SettingsDraft } from './settings-draft';
import { ignoring, proposePriorities, usePriorityQuestion } from './use-priority-question';

const draft = defineModel<SettingsDraft>({ required: true });
const projects = useProjectStore();
const unasked = usePriorityQuestion();

const COSTS = [
  ['lateCost', 'Late'],
  ['earlyCost', 'Early'],
  ['changeoverCost', 'Changeover'],
] as const;

const uncounted = computed(() => {
  if (draft.value.goal === 'jit') return '';
  return draft.value.goal === 'tardiness'
    ? 'Under this goal, being early is free.'
    : 'This goal counts no costs or priorities.';
});

/** Empty while priorities are ignored. */
const priorityHeader = computed({
  get: () => {
    const { header = '', weights = {} } = draft.value.priorities ?? {};
    return Object.keys(weights).length > 0 && projects.project.extraColumns.includes(header) ? header : '';
  },
  set(header) {
    const [stored, ignored] = [projects.project.settings.priorities, unasked.value ?? draft.value.priorities?.header];
    const isStored = stored?.header === header && Object.keys(stored.weights).length > 0;
    if (header) draft.value.priorities = isStored ? stored : proposePriorities(projects.project, header);
    else draft.value.priorities = ignored === undefined ? undefined : ignoring(ignored);
  },
});
</script>

<template>
  <div class="stack">
    <fieldset>
      <legend>What {{ projects.zone ? 'a working hour' : 'a unit of time' }} costs</legend>
      <div class="boxes">
        <label v-for="[name, label] in COSTS" :key="name" class="field">
          {{ label }}
          <input v-model.number="draft[name]" type="number" min="0" max="1000000000" step="any" required />
        </label>
      </div>
      <p class="muted note">A job's own Early cost or Late cost comes first. {{ uncounted }}</p>
    </fieldset>
    <fieldset>
      <legend>Safety margin</legend>
      <div class="boxes">
        <label class="field">
          Finish ahead by
          <input
            v-model="draft.dueMargin"
            :placeholder="projects.zone ? 'Working time, such as 4 h' : '0'"
            :aria-invalid="!!marginFault(draft, 'dueMargin', projects.notation)"
          />
        </label>
        <label class="field">
          Slack between operations
          <input
            v-model="draft.operationSlack"
            :placeholder="projects.zone ? 'By the clock, such as 30 min' : '0'"
            :aria-invalid="!!marginFault(draft, 'operationSlack', projects.notation)"
          />
        </label>
      </div>
      <p class="muted note">Lateness is still reported against the true due date.</p>
    </fieldset>
    <fieldset v-if="projects.project.extraColumns.length > 0">
      <legend>Priority</legend>
      <div class="stack">
        <label class="field">
          Weigh lateness by the column
          <select v-model="priorityHeader">
            <option value="">None</option>
            <option v-for="header in projects.project.extraColumns" :key="header" :value="header">{{ header }}</option>
          </select>
        </label>
        <PriorityWeights
          v-if="priorityHeader && draft.priorities"
          :key="priorityHeader"
          v-model="draft.priorities"
          height="160px"
        />
      </div>
    </fieldset>
  </div>
</template>

<style scoped>
.boxes {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-3);
}

.note {
  margin-top: var(--space-1);
  font-size: var(--font-small);
}
</style>
