<script setup lang="ts">
import { Download, Play, Printer, Save, SlidersHorizontal, Square, Upload } from '@lucide/vue';
import { computed } from 'vue';
import { GOALS } from '../../shared/engine/problem';
import { useSaveItems } from '../charts/use-save-items';
import MenuButton from '../controls/MenuButton.vue';
import { useConvergencePicture } from '../convergence/use-convergence-picture';
import { GOAL_HINTS, goalLabel } from '../format/goals';
import { formatLength, formatNumber } from '../format/locale';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import CommandButton from './CommandButton.vue';
import { commandItem, runCommand } from './commands';
import PlanStatus from './PlanStatus.vue';
import { shortcutOf } from './shortcuts';
import { useSetting } from './use-setting';

const TIME_LIMITS = [1, 3, 10, 30, 60, 300];

const projects = useProjectStore();
const planning = usePlanningStore();
const goal = useSetting('goal', 'the goal');
const timeLimit = useSetting('timeLimitSeconds', 'the time limit');

const timeLimits = computed(() => [...new Set([...TIME_LIMITS, timeLimit.value])].sort((a, b) => a - b));
const formatLimit = (seconds: number): string =>
  seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60} min` : `${formatNumber(seconds)} s`;

/** Settings that change the plan must not hide in their dialog. */
const unusualSettings = computed(() => {
  const { noIdle, method, freezeHours, dueMargin, operationSlack } = projects.project.settings;
  const frozen = freezeHours > 0 && `${formatLength(freezeHours, projects.zone)} frozen`;
  return [noIdle && 'No waiting', frozen, (dueMargin || operationSlack) && 'Safety margin', method !== 'auto' && method]
    .filter(Boolean)
    .join(', ');
});

const mainCommand = computed(() => (planning.isSolving ? 'stop' : 'plan'));
const imports = computed(() => [commandItem('import'), commandItem('update-from-file')]);
const convergenceItems = useSaveItems('Cost and Bound', () => 'cost and bound', useConvergencePicture());
const exports = computed(() => [
  commandItem('export-dispatch-pdf'),
  commandItem('export-report-pdf'),
  { ...commandItem('export-xlsx'), startsGroup: true },
  commandItem('export-csv'),
  commandItem('export-html'),
  commandItem('export-json'),
  ...convergenceItems.map((item, at) => ({ ...item, startsGroup: at === 0, disabled: planning.progress.length === 0 })),
]);
</script>

<template>
  <div class="row toolbar">
    <label class="row">
      <span class="muted">Goal</span>
      <select v-model="goal" aria-label="Goal" :title="GOAL_HINTS[goal]">
        <option v-for="choice in GOALS" :key="choice" :value="choice">{{ goalLabel(choice) }}</option>
      </select>
    </label>
    <label class="row">
      <span class="muted">Time limit</span>
      <select v-model="timeLimit" aria-label="Time limit">
        <option v-for="seconds in timeLimits" :key="seconds" :value="seconds">{{ formatLimit(seconds) }}</option>
      </select>
    </label>
    <CommandButton command="settings"><SlidersHorizontal /></CommandButton>
    <span v-if="unusualSettings" class="badge">{{ unusualSettings }}</span>
    <button type="button" class="primary plan" :title="shortcutOf(mainCommand)" @click="runCommand(mainCommand)">
      <component :is="planning.isSolving ? Square : Play" />{{ planning.isSolving ? 'Stop' : 'Plan' }}
    </button>
    <PlanStatus />
    <div class="files">
      <CommandButton command="save" text="Save"><Save /></CommandButton>
      <MenuButton label="Import" :items="imports"
        ><template #icon><Download /></template
      ></MenuButton>
      <MenuButton label="Export" :items="exports"
        ><template #icon><Upload /></template
      ></MenuButton>
      <CommandButton command="print" text="Print"><Printer /></CommandButton>
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  height: 48px;
  padding: 0 var(--space-2) 0 var(--space-4);
  border-bottom: 1px solid var(--border);
  white-space: nowrap;
}

label + label {
  margin-left: var(--space-1);
}

.plan {
  width: 92px;
  min-height: 32px;
  flex: none;
}

.plan svg {
  width: 13px;
  fill: currentcolor;
}

.files {
  display: flex;
  gap: 2px;
}

@media (width < 1150px) {
  label > span,
  .files :deep(.text) {
    display: none;
  }
}
</style>
