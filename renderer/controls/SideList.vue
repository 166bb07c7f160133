<script setup lang="ts" generic="Value">
import { onMounted, useTemplateRef } from 'vue';

defineProps<{
  label: string;
  choices: readonly { readonly value: Value; readonly label: string; readonly badge?: string }[];
  chosen: Value;
}>();
const emit = defineEmits<{ choose: [value: Value] }>();
const list = useTemplateRef('list');

// The dialog around the list opens after it is mounted.
onMounted(() =>
  queueMicrotask(() => list.value?.querySelector('[aria-pressed="true"]')?.scrollIntoView({ block: 'nearest' })),
);
</script>

<!-- Chooses whose settings a dialog shows. It is as high as what stands beside it, and scrolls by itself. -->
<template>
  <div class="place">
    <div ref="list" class="list" role="group" :aria-label="label">
      <button
        v-for="(choice, at) in choices"
        :key="at"
        type="button"
        class="quiet"
        :title="choice.label"
        :aria-pressed="choice.value === chosen"
        @click="emit('choose', choice.value)"
      >
        <span class="name">{{ choice.label }}</span>
        <span v-if="choice.badge" class="badge">{{ choice.badge }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.place {
  position: relative;
  flex: none;
  width: 170px;
}

.list {
  position: absolute;
  inset: 0;
  overflow: auto;
}

button {
  justify-content: space-between;
  width: 100%;
  outline-offset: -2px;
}

.name {
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
