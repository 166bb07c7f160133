<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { ref } from 'vue';
import type { MenuItem } from './menu-item';
import PopupMenu from './PopupMenu.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; items: readonly MenuItem[] }>();

const corner = ref<{ x: number; y: number }>();

function open(event: Event): void {
  const { left, bottom } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  corner.value = { x: left, y: bottom + 4 };
}
</script>

<template>
  <button
    type="button"
    class="quiet"
    aria-haspopup="menu"
    :aria-expanded="!!corner"
    v-bind="$attrs"
    @click="open"
    @keydown.down.prevent="open"
  >
    <slot name="icon" />{{ label }}<ChevronDown class="chevron" />
  </button>
  <PopupMenu v-if="corner" :label="label" :items="items" v-bind="corner" @close="corner = undefined" />
</template>

<style scoped>
.chevron {
  width: 12px;
  margin-left: -2px;
  color: var(--text-muted);
}
</style>
