<script setup lang="ts">
import { DateTime } from 'luxon';
import { computed, useTemplateRef } from 'vue';
import type { CalendarDraft } from './calendar-draft';
import HolidayList from './HolidayList.vue';
import PeriodList from './PeriodList.vue';
import WeekEditor from './WeekEditor.vue';

const draft = defineModel<CalendarDraft>({ required: true });
const props = defineProps<{ planStart: string }>();
const holidayList = useTemplateRef('holidayList');

const SATURDAY = 6;

/** A new period starts out as the likeliest one: the coming Saturday, or the plan's first day. */
const suggestions = computed(() => {
  const start = DateTime.fromISO(props.planStart.slice(0, 10), { zone: 'utc' });
  const morningOf = (day: DateTime): { from: string; to: string } =>
    day.isValid ? { from: `${day.toISODate()}T06:00`, to: `${day.toISODate()}T14:00` } : { from: '', to: '' };
  return {
    overtime: morningOf(start.plus({ days: start.isValid ? (SATURDAY - start.weekday + 7) % 7 : 0 })),
    downtime: morningOf(start),
  };
});

defineExpose({ finishTyping: (): void => holidayList.value?.add() });
</script>

<template>
  <WeekEditor v-model="draft.week" />
  <div class="exceptions">
    <h3>Holidays</h3>
    <HolidayList ref="holidayList" v-model="draft.holidays" />
    <h3>Overtime</h3>
    <PeriodList v-model="draft.overtime" name="overtime" :suggestion="suggestions.overtime" />
    <h3>Downtime</h3>
    <PeriodList v-model="draft.downtime" name="downtime" :suggestion="suggestions.downtime" />
  </div>
</template>

<style scoped>
.exceptions {
  display: grid;
  grid-template-columns: 76px minmax(0, 1fr);
  gap: var(--space-2) var(--space-1);
}

h3 {
  line-height: 30px;
}
</style>
