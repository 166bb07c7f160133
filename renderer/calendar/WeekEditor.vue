<script setup lang="ts">
import { ArrowDownToLine } from '@lucide/vue';
import { computed } from 'vue';
import { shiftMinutes } from '../../shared/calendar/shift-text';
import { readShifts, USUAL_WEEKS, WEEKDAYS } from './calendar-draft';

const week = defineModel<string[]>({ required: true });

const DAY_MINUTES = 24 * 60;
const FRIDAY = 4;

const shifts = computed(() => week.value.map(readShifts));

/** A day's open hours, as styles on its strip. The end of the night before is among them. */
function stripOf(day: number): { left: string; right: string }[] {
  const percent = (minutes: number): string => `${(100 * Math.max(minutes, 0)) / DAY_MINUTES}%`;
  return [0, -1].flatMap((daysAgo) =>
    (shifts.value.at(day + daysAgo) ?? []).flatMap((shift) => {
      const { from, to } = shiftMinutes(shift);
      const [start, end] = [from, to].map((minute) => minute + daysAgo * DAY_MINUTES);
      return end > 0 && start < DAY_MINUTES ? [{ left: percent(start), right: percent(DAY_MINUTES - end) }] : [];
    }),
  );
}

function write(text: string, first: number, last = first): void {
  week.value = week.value.map((old, day) => (day >= first && day <= last ? text : old));
}

function useUsualWeek(event: Event): void {
  const select = event.target as HTMLSelectElement;
  week.value = [...USUAL_WEEKS[select.value]];
  select.value = '';
}
</script>

<template>
  <section class="week">
    <h3>Shifts</h3>
    <select aria-label="Fill in a usual week" @change="useUsualWeek">
      <option value="" selected hidden>Fill in a usual week…</option>
      <option v-for="(_, name) in USUAL_WEEKS" :key="name">{{ name }}</option>
    </select>
    <span />
    <div class="hours muted" aria-hidden="true">
      <span v-for="hour in [0, 6, 12, 18, 24]" :key="hour">{{ hour }}</span>
    </div>
    <template v-for="(name, day) in WEEKDAYS" :key="name">
      <label :for="`shifts-${day}`">{{ name }}</label>
      <input
        :id="`shifts-${day}`"
        :value="week[day]"
        :aria-invalid="!shifts[day]"
        placeholder="Closed"
        @input="write(($event.target as HTMLInputElement).value, day)"
      />
      <button
        v-if="day === 0"
        type="button"
        class="icon"
        aria-label="Copy Monday down to Friday"
        title="Copy Monday down to Friday"
        @click="write(week[0], 1, FRIDAY)"
      >
        <ArrowDownToLine />
      </button>
      <span v-else />
      <div class="strip"><span v-for="(style, index) in stripOf(day)" :key="index" :style="style" /></div>
    </template>
    <p class="muted hint">Leave a gap for a break: 08:00-12:00, 12:30-16:30. A night shift is 22:00-06:00.</p>
  </section>
</template>

<style scoped>
.week {
  display: grid;
  grid-template-columns: 76px minmax(0, 1fr) 30px minmax(0, 1fr);
  gap: 3px var(--space-1);
  align-items: center;
}

input,
select,
button {
  min-height: 26px;
}

select {
  justify-self: start;
}

.hours {
  display: flex;
  align-self: end;
  justify-content: space-between;
  margin: 0 -6px;
  font-size: 11px;
}

.hours span {
  width: 14px;
  text-align: center;
}

.strip {
  position: relative;
  height: 14px;
  border-radius: 3px;
  background: var(--closed);
}

.strip span {
  position: absolute;
  inset-block: 0;
  border: 1px solid var(--surface);
  border-radius: 3px;
  background: var(--accent);
}

.hint {
  grid-column: 2 / -1;
  font-size: var(--font-small);
}
</style>
