<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import type { Period } from '../../shared/project/project';
import DateTimeInput from './DateTimeInput.vue';

const periods = defineModel<Period[]>({ required: true });
const props = defineProps<{ name: string; suggestion: Period }>();

function change(index: number, changed: Partial<Period>): void {
  periods.value = periods.value.map((period, at) => (at === index ? { ...period, ...changed } : period));
}

const label = (index: number, part: string): string => `${part} of ${props.name} ${index + 1}`;
</script>

<template>
  <div class="periods">
    <div v-for="(period, index) in periods" :key="index" class="row">
      <DateTimeInput
        :model-value="period.from"
        :aria-label="label(index, 'Start')"
        @update:model-value="change(index, { from: $event })"
      />
      <span class="muted">to</span>
      <DateTimeInput
        :model-value="period.to"
        edge="end"
        :aria-label="label(index, 'End')"
        @update:model-value="change(index, { to: $event })"
      />
      <input
        class="spacer"
        size="4"
        placeholder="Note"
        :value="period.note"
        :aria-label="label(index, 'Note')"
        @input="change(index, { note: ($event.target as HTMLInputElement).value })"
      />
      <button
        type="button"
        class="icon"
        :aria-label="`Remove ${name} ${index + 1}`"
        @click="periods = periods.filter((_, at) => at !== index)"
      >
        <Trash2 />
      </button>
    </div>
    <p>
      <button type="button" @click="periods = [...periods, suggestion]"><Plus />Add {{ name }}</button>
    </p>
  </div>
</template>

<style scoped>
.periods {
  display: grid;
  gap: var(--space-1);
}
</style>
