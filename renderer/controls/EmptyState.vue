<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="empty-state">
    <p class="title">{{ title }}</p>
    <p class="muted advice"><slot /></p>
    <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  align-items: center;
  justify-content: center;
  height: 100%;
  padding: var(--space-5);
  text-align: center;
}

.title {
  font-size: 14px;
  font-weight: 600;
}

.advice {
  max-width: 420px;
}

.actions {
  margin-top: var(--space-2);
}
</style>
