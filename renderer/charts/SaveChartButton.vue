<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import MenuButton from '../controls/MenuButton.vue';
import type { ChartPicture } from './chart-image';
import { useSaveItems } from './use-save-items';

const props = defineProps<{ name: string; picture: () => ChartPicture | undefined }>();
const items = useSaveItems(
  'Save',
  () => props.name,
  () => props.picture(),
);
</script>

<template>
  <MenuButton label="Save chart" :items="items">
    <template #icon><ImageDown /></template>
  </MenuButton>
</template>
