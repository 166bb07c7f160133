<script setup lang="ts">
import { CircleCheck, TriangleAlert, X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { useNoticeStore } from '../stores/notices';

const store = useNoticeStore();
const toasts = useTemplateRef('toasts');

// Only a popover that was shown later can stand above an open dialog.
watch([toasts, () => store.notices], ([element]) => {
  if (element?.matches(':popover-open')) element.hidePopover();
  element?.showPopover();
});
</script>

<template>
  <section ref="toasts" popover="manual" class="toasts" aria-label="Messages" aria-live="polite">
    <div
      v-for="{ id, text, isError, action } in store.notices"
      :key="id"
      class="row toast"
      :role="isError ? 'alert' : undefined"
    >
      <TriangleAlert v-if="isError" class="late" />
      <CircleCheck v-else class="good" />
      <span class="spacer">{{ text }}</span>
      <button v-if="action" type="button" class="link" @click="(store.dismiss(id), action.run())">
        {{ action.label }}
      </button>
      <button type="button" class="icon" title="Dismiss the message" @click="store.dismiss(id)"><X /></button>
    </div>
  </section>
</template>

<style scoped>
.toasts {
  inset: auto auto 20px 50%;
  margin: 0;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  display: grid;
  gap: var(--space-2);
  width: max-content;
  max-width: 560px;
  translate: -50%;
}

.toast {
  padding: 6px 6px 6px var(--space-3);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}

button {
  flex: none;
}
</style>
