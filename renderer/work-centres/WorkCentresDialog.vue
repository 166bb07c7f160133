<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue';
import type { Calendar } from '../../shared/project/project';
import { importWorkCentres } from '../../shared/tables/import/work-centres/import-work-centres';
import ModalDialog from '../controls/ModalDialog.vue';
import { countOf } from '../format/locale';
import { useDialogStore } from '../stores/dialogs';
import { useProjectStore } from '../stores/project';
import { draftFaults } from './draft-faults';
import { countUses, draftOf, nameOf, readDraft, rowFor, withImported, type CentreRow } from './work-centre-draft';
import { workCentreEdit } from './work-centre-edit';
import WorkCentreTable from './WorkCentreTable.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const dialogs = useDialogStore();
const content = useTemplateRef('content');

const rows = shallowRef<readonly CentreRow[]>(draftOf(projects.project));
const fileMessages = shallowRef<{ readonly texts: readonly string[]; readonly isRefused: boolean }>();

const uses = computed(() => countUses(projects.project));
const table = computed(() => readDraft(rows.value, projects.project));
const faults = computed(() => draftFaults(rows.value, projects.project, uses.value));
const shared = computed(() => ({
  table: table.value,
  uses: uses.value,
  faults: faults.value,
  isDated: !!projects.zone,
}));
const centres = computed(() => rows.value.filter(({ isTool }) => !isTool));
const tools = computed(() => rows.value.filter(({ isTool }) => isTool));

function change(id: number, fields: Partial<CentreRow>): void {
  rows.value = rows.value.map((row) => (row.id === id ? { ...row, ...fields } : row));
}

async function add(): Promise<void> {
  const id = rows.value.length;
  rows.value = [...rows.value, rowFor(id, { name: '' })];
  await nextTick();
  content.value?.querySelector<HTMLElement>(`[data-row="${id}"] input`)?.focus();
}

async function importFile(): Promise<void> {
  const file = await window.dueline.invoke('chooseTable');
  if (!file) return;
  const source = { name: file.fileName, bytes: file.bytes };
  const { table: read, problems, notices } = importWorkCentres(source, projects.project, { audience: 'window' });
  if (!read) return void (fileMessages.value = { texts: problems.map(({ message }) => message), isRefused: true });
  const calendars = new Map<string, Calendar>(
    read.timeline.kind === 'dated' ? Object.entries(read.timeline.machineCalendars) : [],
  );
  rows.value = withImported(rows.value, read.workCentres, (name) => calendars.get(name));
  const news = `Read ${countOf(read.workCentres.length, 'row')} from ${file.fileName}.`;
  fileMessages.value = { texts: [[news, ...notices].join(' ')], isRefused: false };
}

function save(): void {
  projects.edit('the change of work centres', workCentreEdit(projects.project, rows.value));
  emit('close');
}

function editShifts(row: CentreRow): void {
  save();
  dialogs.open('calendar', nameOf(row));
}
</script>

<template>
  <ModalDialog
    title="Work centres"
    :width="860"
    submit-label="Save work centres"
    :submit-disabled="faults.length > 0"
    @close="emit('close')"
    @submit="save"
  >
    <div ref="content" class="stack">
      <p class="muted">
        A job that names a group may run on any of its members. At a speed of 50 % a job takes twice as long. A supplier
        who takes any number of jobs at once is unlimited.
      </p>
      <div v-if="fileMessages" role="alert" class="callout" :class="{ error: fileMessages.isRefused }">
        <p v-for="text in fileMessages.texts" :key="text">{{ text }}</p>
      </div>
      <WorkCentreTable
        v-if="centres.length > 0"
        :rows="centres"
        v-bind="shared"
        @change="change"
        @shifts="editShifts"
      />
      <WorkCentreTable v-if="tools.length > 0" :rows="tools" v-bind="shared" are-tools @change="change" />
      <p v-else class="muted">Moulds, fixtures and people are listed here once a job names them in its Tool column.</p>
    </div>
    <template #actions>
      <button type="button" @click="add"><Plus />Add work centre</button>
      <button type="button" @click="importFile">Import…</button>
      <p class="late" aria-live="polite">{{ faults[0]?.message }}</p>
    </template>
  </ModalDialog>
</template>
