<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useSize } from '../charts/use-size';

/** The bar's box on the screen. The card stands above it, or below where there is no room. */
const props = defineProps<{ bar: { left: number; top: number; bottom: number } }>();
const size = useSize(useTemplateRef('card'));

const place = computed(() => {
  const { width, height } = size.value;
  const above = props.bar.top - height - 12;
  return {
    left: `${Math.max(8, Math.min(props.bar.left, innerWidth - width - 8))}px`,
    top: `${above >= 8 ? above : props.bar.bottom + 16}px`,
  };
});
</script>

<template>
  <div ref="card" class="card" :style="place"><slot /></div>
</template>

<style scoped>
.card {
  position: fixed;
  z-index: 20;
  display: grid;
  gap: 6px;
  width: max-content;
  max-width: 360px;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--font-small);
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
