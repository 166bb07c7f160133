<script setup lang="ts">
import { reactive, watchEffect } from 'vue';
import type { PromiseRequest } from '../../shared/planning/promise/promise-job';
import { groupNames, workCentreNames } from '../../shared/project/work-centres';
import { readCell } from '../../shared/tables/cells/read-cell';
import { machineName } from '../format/plan-words';
import { inReadingOrder } from '../format/reading-order';
import { knownNames } from '../grid/known-names';
import { useProjectStore } from '../stores/project';

const { family } = defineProps<{ family: string }>();
const emit = defineEmits<{ ask: [asked: { ready?: PromiseRequest; fault?: string }] }>();
const { project, notation, zone } = useProjectStore();

const machines = [...new Set([...groupNames(project), ...workCentreNames(project)])].sort(inReadingOrder);
const families = knownNames(project, 'family').sort(inReadingOrder);
const form = reactive({ duration: '', machine: machines[0] ?? '', family });

watchEffect(() => {
  const reading = readCell('duration', form.duration, notation);
  if ('reason' in reading) return emit('ask', { fault: `Duration: ${reading.reason}` });
  const [duration, names] = [reading.value, { machine: form.machine, family: form.family || undefined }];
  emit('ask', { ready: duration === undefined ? undefined : { ...names, duration } });
});
</script>

<template>
  <div class="row fields">
    <label class="field">
      Duration
      <input v-model="form.duration" autofocus :placeholder="zone ? 'Such as 6 h or 90 min' : ''" />
    </label>
    <label v-if="machines.length > 1" class="field">
      Work centre
      <select v-model="form.machine">
        <option v-for="machine in machines" :key="machine" :value="machine">{{ machineName(machine) }}</option>
      </select>
    </label>
    <label v-if="families.length > 0" class="field">
      Family
      <select v-model="form.family">
        <option value="">None</option>
        <option v-for="name in families" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.fields {
  gap: var(--space-3);
}

.field {
  flex: 1;
  min-width: 0;
}
</style>
