<script setup lang="ts">
/** A scroll bar for a chart that draws only a part of its data. The model runs from 0 (the start) to 1 (the end). */
const position = defineModel<number>({ required: true });
defineProps<{ label: string; shownShare: number }>();
</script>

<template>
  <input
    v-model.number="position"
    type="range"
    class="pan-bar"
    min="0"
    max="1"
    step="any"
    :aria-label="label"
    :disabled="shownShare >= 1"
    :style="{ '--share': `${Math.min(shownShare, 1) * 100}%` }"
  />
</template>

<style scoped>
.pan-bar {
  appearance: none;
  display: block;
  flex: none;
  width: auto;
  height: 12px;
  min-height: 0;
  margin: 0 var(--space-2);
  padding: 0;
  border: 0;
  background: none;
}

.pan-bar:disabled {
  visibility: hidden;
}

.pan-bar::-webkit-slider-thumb {
  appearance: none;
  width: max(32px, var(--share));
  height: 7px;
  border-radius: 4px;
  background: var(--border-strong);
}
</style>
