<script setup lang="ts">
import { shallowRef } from 'vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useSetting } from '../shell/use-setting';
import { useProjectStore } from '../stores/project';
import PriorityWeights from './PriorityWeights.vue';
import { proposePriorities, usePriorityQuestion } from './use-priority-question';

const emit = defineEmits<{ close: [] }>();
const priorities = useSetting('priorities', 'the priorities');
const draft = shallowRef(proposePriorities(useProjectStore().project, usePriorityQuestion().value ?? ''));

function apply(): void {
  priorities.value = draft.value;
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="`What does ${draft.header} mean?`"
    :width="460"
    submit-label="Use these weights"
    @submit="apply"
    @close="emit('close')"
  >
    <div class="stack">
      <p class="muted">
        At 3 ×, an hour late costs three times as much as for a job with no priority. These are proposals, and you can
        change them later in the plan settings.
      </p>
      <PriorityWeights v-model="draft" height="320px" />
    </div>
  </ModalDialog>
</template>
