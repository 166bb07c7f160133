<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { describeQuality } from '../../shared/words/quality';
import type { Scenario } from '../../shared/project/project';
import ShortTable from '../controls/ShortTable.vue';
import { goalLabel } from '../format/goals';
import { useDialogStore } from '../stores/dialogs';
import { useNoticeStore } from '../stores/notices';
import { useProjectStore } from '../stores/project';
import { adoptionLosses } from './adoption-losses';

const emit = defineEmits<{ adopted: []; refused: [message: string] }>();
const projects = useProjectStore();
const notices = useNoticeStore();

function rename({ name }: Scenario, event: Event): void {
  const input = event.target as HTMLInputElement;
  const to = input.value.trim();
  const isTaken = to !== name && projects.project.scenarios.some((scenario) => scenario.name === to);
  emit('refused', isTaken ? `Another scenario is named "${to}". Choose another name.` : '');
  if (isTaken || !to || to === name) input.value = name;
  else projects.edit(`renaming "${name}"`, { kind: 'rename-scenario', name, to });
}

async function adopt(scenario: Scenario): Promise<void> {
  const { name } = scenario;
  const message = adoptionLosses(projects.project, scenario).join(' ');
  const question = { title: `"${name}" is older than your job list`, message, confirmLabel: 'Adopt anyway' };
  if (message && !(await useDialogStore().confirm(question))) return;
  projects.edit(`adopting "${name}"`, { kind: 'adopt-scenario', name });
  notices.tell(`The jobs, calendar and plan are now those of "${name}". Undo takes you back.`);
  emit('adopted');
}

function remove({ name }: Scenario): void {
  projects.edit(`deleting "${name}"`, { kind: 'remove-scenario', name });
}
</script>

<template>
  <ShortTable label="Kept scenarios" :rows="projects.project.scenarios" height="170px">
    <template #head>
      <th>Name</th>
      <th>Goal</th>
      <th>Quality</th>
      <th class="number">On time</th>
      <th><span class="visually-hidden">Actions</span></th>
    </template>
    <template #default="{ row }">
      <td>
        <input
          :value="row.name"
          :aria-label="`Name of ${row.name}`"
          title="Type to rename"
          @change="rename(row, $event)"
          @keydown.enter.prevent="rename(row, $event)"
        />
      </td>
      <td>{{ goalLabel(row.plan.goal) }}</td>
      <td>{{ describeQuality(row.plan) }}</td>
      <td class="number">{{ row.plan.figures.onTime }} of {{ row.plan.figures.jobs }}</td>
      <td>
        <div class="row actions">
          <span
            v-if="
              row.plan === projects.project.plan && row.jobs === projects.jobs && row.timeline === projects.timeline
            "
            class="badge good"
            >In use</span
          >
          <button v-else type="button" :aria-label="`Adopt ${row.name}`" @click="adopt(row)">Adopt</button>
          <button type="button" class="icon" :aria-label="`Delete ${row.name}`" title="Delete" @click="remove(row)">
            <Trash2 />
          </button>
        </div>
      </td>
    </template>
  </ShortTable>
</template>

<style scoped>
input,
button {
  min-height: 24px;
}

input {
  width: 100%;
  margin-left: -5px;
  padding: 0 var(--space-1);
  font-weight: 600;
}

input:not(:hover, :focus) {
  border-color: transparent;
}

.actions {
  justify-content: flex-end;
}
</style>
