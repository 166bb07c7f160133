<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import { computerZone } from '../../shared/calendar/zone';
import { timelineFaults } from '../../shared/planning/validate/timeline-faults';
import { listNames } from '../../shared/words/names';
import { datedTimeline } from '../../shared/project/new-project';
import type { Timeline } from '../../shared/project/project';
import { workCentreNames } from '../../shared/project/work-centres';
import ModalDialog from '../controls/ModalDialog.vue';
import SideList from '../controls/SideList.vue';
import { inReadingOrder } from '../format/reading-order';
import { useDialogStore } from '../stores/dialogs';
import { useProjectStore } from '../stores/project';
import { calendarOf, draftFaults, draftOf, withHolidayChange } from './calendar-draft';
import CalendarEditor from './CalendarEditor.vue';
import DateTimeInput from './DateTimeInput.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const editor = useTemplateRef('editor');

/** Stands among the work centres' names, none of which is empty. */
const PLANT = '';
const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

const wasDated = projects.timeline.kind === 'dated';
const present = projects.timeline.kind === 'dated' ? projects.timeline : datedTimeline(Date.now(), computerZone());
const isDated = ref(wasDated);
const start = ref(present.start);
const zone = ref(present.zone);
const plant = reactive(draftOf(present.calendar));
const own = reactive(new Map(Object.entries(present.machineCalendars).map(([name, one]) => [name, draftOf(one)])));
const machines = [...new Set([...workCentreNames(projects.project), ...own.keys()])]
  .filter(Boolean)
  .sort(inReadingOrder);
const choices = computed(() =>
  [PLANT, ...machines].map((name) => ({
    value: name,
    label: name || 'Whole plant',
    badge: own.has(name) ? 'own' : '',
  })),
);
const shown = ref(useDialogStore().subject ?? PLANT);
const shownDraft = computed(() => (shown.value === PLANT ? plant : own.get(shown.value)));

const hasOwn = computed({
  get: () => own.has(shown.value),
  set: (wanted) => (wanted ? own.set(shown.value, { ...plant }) : own.delete(shown.value)),
});

const timeline = computed((): Timeline => {
  if (!isDated.value) return { kind: 'plain' };
  const machineCalendars = Object.fromEntries([...own].map(([name, draft]) => [name, calendarOf(draft)]));
  return { kind: 'dated', start: start.value, zone: zone.value.trim(), calendar: calendarOf(plant), machineCalendars };
});

const faults = computed(() => {
  if (!isDated.value) return [];
  if (!start.value) return ['Give the plan a start: a day and a time.'];
  const unread = [...draftFaults(plant, 'Whole plant'), ...[...own].flatMap(([name, one]) => draftFaults(one, name))];
  return unread.length > 0 ? unread : timelineFaults(timeline.value).map((fault) => fault.message);
});

watch(
  () => plant.holidays,
  (after, before) => own.forEach((draft) => (draft.holidays = withHolidayChange(draft.holidays, before, after))),
  { flush: 'sync' },
);

function show(name: string): void {
  editor.value?.finishTyping();
  shown.value = name;
}

function save(): void {
  editor.value?.finishTyping();
  projects.edit('the change of calendar', { kind: 'set-timeline', timeline: timeline.value });
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Calendar"
    :width="machines.length > 0 ? 920 : 740"
    submit-label="Save calendar"
    :submit-disabled="faults.length > 0"
    @close="emit('close')"
    @submit="save"
  >
    <div class="stack">
      <div class="row start">
        <template v-if="isDated">
          <label class="field">Plan start<DateTimeInput v-model="start" /></label>
          <label class="field">Time zone<input v-model="zone" list="zones" /></label>
          <datalist id="zones"><option v-for="name in ZONES" :key="name" :value="name" /></datalist>
          <span class="spacer" />
        </template>
        <label class="check"><input v-model="isDated" type="checkbox" />Plan with dates and shifts</label>
      </div>
      <p v-if="isDated !== wasDated" class="callout warning">
        The jobs' times will be converted, one unit to a working hour, and you will need to plan again.
      </p>
      <p v-else-if="!isDated" class="muted">This plan counts time in bare numbers from 0, and never closes.</p>

      <div v-if="isDated" class="calendars">
        <SideList v-if="machines.length > 0" label="Calendar of" :choices="choices" :chosen="shown" @choose="show" />
        <div class="stack spacer">
          <label v-if="shown !== PLANT" class="check">
            <input v-model="hasOwn" type="checkbox" />{{ shown }} has its own calendar
          </label>
          <CalendarEditor v-if="shownDraft" ref="editor" :key="shown" :model-value="shownDraft" :plan-start="start" />
          <p v-else class="muted">It follows the plant's shifts, holidays, overtime and downtime.</p>
          <p v-if="shown === PLANT && own.size > 0" class="muted">
            Changes to holidays apply everywhere. Shifts, overtime and downtime are set apart for
            {{ listNames([...own.keys()]) }}.
          </p>
        </div>
      </div>
    </div>
    <template #actions>
      <p class="late" aria-live="polite">{{ faults[0] }}</p>
    </template>
  </ModalDialog>
</template>

<style scoped>
.start {
  gap: var(--space-3);
  align-items: end;
}

.check {
  min-height: 30px;
}

.calendars {
  display: flex;
  gap: var(--space-4);
  min-height: 400px;
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
