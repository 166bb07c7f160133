<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { useId } from 'vue';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { isNameColumn, knownNames } from '../grid/known-names';
import { useProjectStore } from '../stores/project';
import { blankStep, type StepColumn, type StepDraft } from './route-draft';

const steps = defineModel<StepDraft[]>({ required: true });
const { project, zone } = useProjectStore();
const id = useId();

const namesFor = (column: StepColumn): string[] => (isNameColumn(column) ? knownNames(project, column) : []);
const columns = (['machine', 'duration', 'lag', 'family', 'tool'] as const)
  .map((column) => ({ column, title: COLUMN_TITLES[column], names: namesFor(column) }))
  .filter(({ column, names }) => names.length > 0 || (column !== 'family' && column !== 'tool'));

function change(index: number, column: StepColumn, event: Event): void {
  const text = (event.target as HTMLInputElement).value;
  steps.value = steps.value.map((step, at) =>
    at === index ? { ...step, cells: { ...step.cells, [column]: text } } : step,
  );
}

const nameOf = (step: StepDraft['source']): string => [step?.assembly, step?.operation].filter(Boolean).join('/');

const add = (): unknown => (steps.value = [...steps.value, blankStep(steps.value.at(-1)?.cells.family)]);
</script>

<template>
  <div>
    <table aria-label="Route of the new order">
      <thead>
        <tr class="muted">
          <th>Step</th>
          <th v-for="{ column, title } in columns" :key="column" :class="column">{{ title }}</th>
          <th class="remove"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ cells, source }, at) in steps" :key="at">
          <td class="step" :title="nameOf(source)">{{ nameOf(source) || at + 1 }}</td>
          <td v-for="{ column, title, names } in columns" :key="column">
            <input
              :value="cells[column]"
              :list="names.length > 0 ? `${id}-${column}` : undefined"
              :placeholder="zone && column === 'duration' ? 'Such as 2 h' : undefined"
              :aria-label="`${title} of step ${at + 1}`"
              @input="change(at, column, $event)"
            />
          </td>
          <td>
            <button
              type="button"
              class="icon"
              :aria-label="`Remove step ${at + 1}`"
              @click="steps = steps.filter((_, other) => other !== at)"
            >
              <Trash2 />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <datalist v-for="{ column, names } in columns" :id="`${id}-${column}`" :key="column">
      <option v-for="name in names" :key="name" :value="name" />
    </datalist>
    <button type="button" class="quiet" @click="add"><Plus />Add a step</button>
  </div>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
}

th {
  font-size: var(--font-small);
  font-weight: 400;
  text-align: start;
}

th:first-child {
  width: 64px;
}

.lag {
  width: 16%;
}

.remove {
  width: 32px;
}

.step {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

input {
  width: 100%;
}

input,
.icon {
  min-height: 26px;
}
</style>
