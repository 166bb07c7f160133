<script setup lang="ts">
import ModalDialog from '../controls/ModalDialog.vue';
import { countOf } from '../format/locale';
import { usePrintingStore } from '../stores/printing';
import { useProjectStore } from '../stores/project';
import DispatchChoices from './DispatchChoices.vue';

const emit = defineEmits<{ close: [] }>();
const printing = usePrintingStore();
const projects = useProjectStore();

async function closeAnd(output: () => Promise<void>): Promise<void> {
  emit('close');
  await output();
}
</script>

<template>
  <ModalDialog
    title="Print the dispatch list"
    :width="480"
    submit-label="Print…"
    :submit-disabled="printing.rowCount === 0"
    @close="emit('close')"
    @submit="closeAnd(printing.printDispatchList)"
  >
    <div v-if="projects.project.plan" class="stack">
      <DispatchChoices :plan="projects.project.plan" />
      <p class="muted" aria-live="polite">{{ countOf(printing.rowCount, 'job') }} will be listed.</p>
    </div>
    <p v-else>There is no plan yet. Press Plan first.</p>
    <template #actions>
      <button type="button" :disabled="printing.rowCount === 0" @click="closeAnd(printing.saveDispatchList)">
        Save PDF…
      </button>
    </template>
  </ModalDialog>
</template>
