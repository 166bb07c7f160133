<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { countOf } from '../format/locale';
import { useImportStore, type ImportMode } from '../stores/import';
import { useProjectStore } from '../stores/project';
import ImportFindings from './ImportFindings.vue';
import ImportGuesses from './ImportGuesses.vue';
import ImportJoins from './ImportJoins.vue';
import ImportTables from './ImportTables.vue';
import UpdateSummary from './UpdateSummary.vue';

/** A quick reading shows no busy dialog at all, which would only flash. */
const PATIENCE_MILLISECONDS = 400;

const MODES: Record<ImportMode, string> = {
  replace: 'Replace this project’s jobs',
  update: 'Update this project’s jobs by id',
  add: 'Add to this project’s jobs',
  new: 'Start a new project',
};

const imports = useImportStore();
const projects = useProjectStore();

const isSlow = shallowRef(false);
setTimeout(() => (isSlow.value = true), PATIENCE_MILLISECONDS);

const showsColumns = shallowRef(false);
const isUpdate = computed(() => imports.mode === 'update');
const title = computed(() => {
  const name = imports.source && 'bytes' in imports.source ? imports.source.name : 'pasted rows';
  return `${isUpdate.value ? 'Update from' : 'Import'} ${name}`;
});
const submitLabel = computed(() => {
  if (isUpdate.value) return 'Update';
  return imports.result?.jobs.length ? `Import ${countOf(imports.result.jobs.length, 'job')}` : 'Import';
});
</script>

<template>
  <ModalDialog
    v-if="imports.result"
    :title="title"
    :width="1180"
    focuses-submit
    :submit-label="submitLabel"
    :submit-disabled="imports.isBlocked || imports.isReading"
    @submit="imports.accept"
    @close="imports.cancel"
  >
    <div class="stack content" :aria-busy="imports.isReading">
      <ImportFindings :result="imports.result" />
      <UpdateSummary v-if="imports.update && !showsColumns" :update="imports.update" />
      <template v-else>
        <ImportGuesses :guesses="imports.result.guesses">
          <ImportJoins v-if="imports.result.guesses.columns.length > 0" :joins="imports.result.joins" />
        </ImportGuesses>
        <ImportTables v-if="imports.result.guesses.columns.length > 0" :result="imports.result" />
      </template>
    </div>
    <template #actions>
      <select
        v-if="projects.jobs.length > 0"
        aria-label="What to do with the jobs"
        :value="imports.mode"
        @change="imports.setMode(($event.target as HTMLSelectElement).value as ImportMode)"
      >
        <option v-for="(label, mode) in MODES" :key="mode" :value="mode">{{ label }}</option>
      </select>
      <button v-if="imports.update" type="button" class="quiet" @click="showsColumns = !showsColumns">
        {{ showsColumns ? 'Show the changes' : 'Check the columns' }}
      </button>
      <span v-if="imports.areAnswersRemembered" class="muted">
        Using your answers from the last file with these headers.
        <button type="button" class="link" @click="imports.forgetAnswers">Guess afresh</button>
      </span>
    </template>
  </ModalDialog>
  <ModalDialog v-else-if="isSlow" title="Reading…" :width="420" cancel-label="Cancel" @close="imports.cancel">
    <p class="row"><LoaderCircle class="spinning" />{{ imports.source?.name }}</p>
  </ModalDialog>
</template>

<style scoped>
.content {
  height: min(720px, 100vh - 176px);
}
</style>
