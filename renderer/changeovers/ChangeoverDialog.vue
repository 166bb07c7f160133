<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ChangeoverTable } from '../../shared/project/project';
import { importChangeovers } from '../../shared/tables/import/changeovers/import-changeovers';
import ModalDialog from '../controls/ModalDialog.vue';
import { useProjectStore } from '../stores/project';
import { useViewsStore } from '../stores/views';
import { firstFault, inMinutes, spanText, tableOf, textsOf, whyUnread, type CellTexts } from './changeover-draft';
import ChangeoverMatrix from './ChangeoverMatrix.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const views = useViewsStore();
const notation = inMinutes(projects.notation);
const present = projects.project.changeovers;

const families = ref(views.families);
const texts = ref<CellTexts>(new Map());
const otherwise = ref(present?.otherwise ? spanText(present.otherwise, notation) : '');
const setUpFor = ref(present?.setUpFor);
const fileMessages = ref<readonly string[]>([]);
const fault = computed(() => firstFault(texts.value, otherwise.value, notation));

function fillFrom(table: ChangeoverTable): void {
  families.value = [...new Set([...table.families, ...views.families])];
  texts.value = textsOf(table, notation);
}
if (present) fillFrom(present);

async function importFile(): Promise<void> {
  const file = await window.dueline.invoke('chooseTable');
  if (!file) return;
  const source = { name: file.fileName, bytes: file.bytes };
  const { table, problems, notices } = importChangeovers(source, {
    kind: notation.kind,
    durationUnit: 'min',
    audience: 'window',
  });
  fileMessages.value = [...problems.map((problem) => problem.message), ...notices];
  if (table) fillFrom(table);
}

function clear(): void {
  texts.value.clear();
  otherwise.value = '';
}

function save(): void {
  const table = tableOf(families.value, texts.value, otherwise.value, notation);
  const changeovers = table && setUpFor.value ? { ...table, setUpFor: { ...setUpFor.value } } : table;
  projects.edit('the change of changeovers', { kind: 'set-changeovers', changeovers });
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Changeovers"
    :width="Math.max(620, 200 + families.length * 84)"
    submit-label="Save changeovers"
    :submit-disabled="!!fault"
    @close="emit('close')"
    @submit="save"
  >
    <div class="stack">
      <p v-if="families.length === 0" class="callout">
        No job has a family yet. Fill in the Family column of the job table, then enter the times between families here.
      </p>
      <template v-else>
        <p class="muted">
          The time{{ projects.zone ? ', in minutes,' : '' }} that a work centre needs to go from one family to the next.
          You can paste a block of cells from a spreadsheet.
        </p>
        <ChangeoverMatrix
          :families="families"
          :texts="texts"
          :otherwise="otherwise"
          :notation="notation"
          @type="(cell, text) => texts.set(cell, text)"
        />
        <p class="row">
          <label for="otherwise">Empty cells take</label>
          <input
            id="otherwise"
            v-model="otherwise"
            size="6"
            class="number"
            placeholder="0"
            :aria-invalid="!!whyUnread(otherwise, notation)"
          />
          <span>{{ projects.zone ? 'minutes, ' : '' }}except within one family.</span>
        </p>
        <p v-if="setUpFor" class="muted">
          In place of the first row, the work centres start as they are set up now:
          {{
            Object.entries(setUpFor)
              .map(([machine, family]) => (machine ? `${machine} for ${family}` : family))
              .join(', ')
          }}.
          <button type="button" class="link" @click="setUpFor = undefined">Use the first row instead</button>
        </p>
      </template>
      <div aria-live="polite" class="stack">
        <p v-for="message in fileMessages" :key="message" class="callout warning">{{ message }}</p>
        <p v-if="fault" class="callout error">{{ fault }}</p>
      </div>
    </div>
    <template #actions>
      <button type="button" @click="importFile">Import…</button>
      <button type="button" :disabled="families.length === 0" @click="clear">Clear all</button>
    </template>
  </ModalDialog>
</template>
