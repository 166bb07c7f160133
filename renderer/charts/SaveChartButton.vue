<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import MenuButton from '../controls/MenuButton.vue';
import { useNoticeStore } from '../stores/notices';
import { useProjectStore } from '../stores/project';
import { chartPng, chartSvg, type ChartPicture } from './chart-image';

const props = defineProps<{ name: string; picture: () => ChartPicture | undefined }>();
const projects = useProjectStore();
const notices = useNoticeStore();

async function save(extension: 'png' | 'svg'): Promise<void> {
  const picture = props.picture();
  if (!picture) return;
  const saved = await window.dueline.invoke('saveExport', {
    fileName: `${projects.project.name} ${props.name}.${extension}`,
    content: extension === 'png' ? chartPng(picture) : chartSvg(picture),
  });
  if (saved) notices.tell(`Saved ${saved}`);
}

const items = [
  { label: 'Save as PNG…', run: (): Promise<void> => save('png') },
  { label: 'Save as SVG…', run: (): Promise<void> => save('svg') },
];
</script>

<template>
  <MenuButton label="Save chart" :items="items">
    <template #icon><ImageDown /></template>
  </MenuButton>
</template>
