<script setup lang="ts">
import { X } from '@lucide/vue';
import { ref } from 'vue';
import { userLocale } from '../format/locale';

const holidays = defineModel<string[]>({ required: true });
const typed = ref('');
const dayFormat = new Intl.DateTimeFormat(userLocale(), { dateStyle: 'medium', timeZone: 'UTC' });
const nameOf = (day: string): string => dayFormat.format(new Date(day));

function add(): void {
  if (typed.value) holidays.value = [...new Set([...holidays.value, typed.value])].sort();
  typed.value = '';
}

// A date that was typed but not yet added is meant too.
defineExpose({ add });
</script>

<template>
  <div class="row holidays">
    <span v-for="day in holidays" :key="day" class="badge">
      {{ nameOf(day) }}
      <button
        type="button"
        class="icon"
        :aria-label="`Remove the holiday ${nameOf(day)}`"
        @click="holidays = holidays.filter((other) => other !== day)"
      >
        <X />
      </button>
    </span>
    <input v-model="typed" type="date" max="9999-12-31" aria-label="New holiday" @keydown.enter.prevent="add" />
    <button type="button" :disabled="!typed" @click="add">Add holiday</button>
  </div>
</template>

<style scoped>
.holidays {
  flex-wrap: wrap;
  gap: var(--space-1);
}

.badge {
  gap: 0;
  padding: 0 0 0 10px;
  border-radius: 13px;
}

.badge button.icon {
  width: 26px;
  min-height: 26px;
}
</style>
