<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { shallowRef } from 'vue';
import { isDialogOpen } from '../controls/focus';
import { useListener } from '../controls/use-listener';
import { useNoticeStore } from '../stores/notices';

const notices = useNoticeStore();
const isOver = shallowRef(false);

useListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  isOver.value = !isDialogOpen();
});

useListener('dragleave', ({ relatedTarget }) => (isOver.value &&= relatedTarget !== null));

useListener('drop', (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  isOver.value = false;
  if (files.length === 0) return;
  event.preventDefault();
  if (files.length > 1) notices.fail('Drop one file at a time.');
  else if (!isDialogOpen()) window.dueline.openDropped(files[0]).catch(notices.fail);
});
</script>

<template>
  <div v-if="isOver" class="drop-zone"><FileDown />Drop a job list or a project to open it</div>
</template>

<style scoped>
.drop-zone {
  position: fixed;
  z-index: 40;
  display: flex;
  gap: var(--space-3);
  align-items: center;
  justify-content: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  inset: var(--space-3);
  opacity: 0.94;
  pointer-events: none;
}

svg {
  width: 28px;
  height: 28px;
}
</style>
