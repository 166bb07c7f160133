<script setup lang="ts">
import { ZoomIn, ZoomOut } from '@lucide/vue';
import { useViewsStore } from '../stores/views';
import { ZOOM_STEP } from './input/use-keys';

defineProps<{ isWhole: boolean }>();
defineEmits<{ zoom: [factor: number]; fit: [] }>();
const views = useViewsStore();
</script>

<template>
  <select v-if="views.families.length > 0" v-model="views.colouring" aria-label="Colour by">
    <option value="lateness">Colour by lateness</option>
    <option value="family">Colour by family</option>
  </select>
  <button
    class="icon"
    aria-label="Zoom out"
    title="Zoom out (−)"
    :disabled="isWhole"
    @click="$emit('zoom', 1 / ZOOM_STEP)"
  >
    <ZoomOut />
  </button>
  <button class="icon" aria-label="Zoom in" title="Zoom in (+)" @click="$emit('zoom', ZOOM_STEP)"><ZoomIn /></button>
  <button class="quiet" title="Show the whole plan (0)" :disabled="isWhole" @click="$emit('fit')">Fit</button>
</template>
