<script setup lang="ts">
import ModalDialog from '../controls/ModalDialog.vue';
import { useDialogStore } from '../stores/dialogs';

const dialogs = useDialogStore();
</script>

<template>
  <ModalDialog
    v-if="dialogs.question"
    :title="dialogs.question.title"
    :width="440"
    :submit-label="dialogs.question.confirmLabel"
    :danger="dialogs.question.danger"
    @submit="dialogs.question.answer(true)"
    @close="dialogs.question.answer(false)"
  >
    <p>{{ dialogs.question.message }}</p>
  </ModalDialog>
</template>
