<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useId, useTemplateRef, watch } from 'vue';

const {
  width = 560,
  submitLabel = '',
  cancelLabel = '',
  focusesSubmit,
  stage = '',
} = defineProps<{
  title: string;
  width?: number;
  submitLabel?: string;
  submitDisabled?: boolean;
  cancelLabel?: string;
  danger?: boolean;
  /** For a dialog that is mostly read and accepted. Others start on their first control. */
  focusesSubmit?: boolean;
  /** When it changes, the focus goes to the first control again. */
  stage?: string;
}>();
const emit = defineEmits<{ close: []; submit: [] }>();

const dialog = useTemplateRef('dialog');
const titleId = useId();

onMounted(() => {
  dialog.value?.showModal();
  if (focusesSubmit) (dialog.value?.querySelector<HTMLElement>('[type="submit"]:enabled') ?? dialog.value)?.focus();
});
watch(
  () => stage,
  () => dialog.value?.querySelector<HTMLElement>(':is(input, select, button):enabled')?.focus(),
  { flush: 'post' },
);
// Closing, unlike removal, hands the focus back to where it came from.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog
    ref="dialog"
    tabindex="-1"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px` }"
    @cancel.self.prevent="emit('close')"
  >
    <form @submit.prevent="submitLabel && !submitDisabled && emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <div class="body"><slot /></div>
      <div class="footer row">
        <slot name="actions" />
        <span class="spacer" />
        <button type="button" @click="emit('close')">{{ cancelLabel || (submitLabel ? 'Cancel' : 'Close') }}</button>
        <button v-if="submitLabel" type="submit" :class="danger ? 'danger' : 'primary'" :disabled="submitDisabled">
          {{ submitLabel }}
        </button>
      </div>
      <button type="button" class="icon dismiss" aria-label="Dismiss" tabindex="-1" @click="emit('close')">
        <X />
      </button>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  max-height: none;
  padding: 0;
  border: 0;
  outline: 0;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}

dialog::backdrop {
  background: rgb(10 14 22 / 45%);
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}

h2 {
  padding: var(--space-4) 56px var(--space-2) 20px;
  font-size: 16px;
  overflow-wrap: anywhere;
}

.body {
  min-height: 0;
  padding: var(--space-1) 20px var(--space-4);
  overflow: auto;
}

.footer {
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
  background: var(--surface-alt);
}

.dismiss {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
