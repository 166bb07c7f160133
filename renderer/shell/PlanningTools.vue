<script setup lang="ts">
import { CalendarDays, Layers, Sunrise, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import MenuButton from '../controls/MenuButton.vue';
import CommandButton from './CommandButton.vue';
import { commandItem } from './commands';

const tools = computed(() => [
  commandItem('promise'),
  commandItem('due-dates'),
  { ...commandItem('work-centres'), startsGroup: true },
  commandItem('changeovers'),
  commandItem('settings'),
  { ...commandItem('shortcuts'), startsGroup: true },
]);
</script>

<template>
  <div class="tools">
    <CommandButton command="calendar" text="Calendar"><CalendarDays /></CommandButton>
    <CommandButton command="next-morning" text="Next morning"><Sunrise /></CommandButton>
    <CommandButton command="scenarios" text="Scenarios"><Layers /></CommandButton>
    <MenuButton label="Tools" :items="tools"
      ><template #icon><Wrench /></template
    ></MenuButton>
  </div>
</template>

<style scoped>
.tools {
  display: flex;
  gap: 2px;
}

@media (width < 1300px) {
  .tools :deep(.text) {
    display: none;
  }
}
</style>
