<script setup lang="ts">
import { Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import type { PlannedJob } from '../../shared/project/plan';
import type { Job } from '../../shared/project/project';
import { useMove } from '../gantt/input/use-move';
import { STATE_WORDS } from '../format/plan-words';
import { useProjectStore } from '../stores/project';

const props = defineProps<{ job: Job; planned: PlannedJob | undefined }>();
const projects = useProjectStore();
const hand = useMove();

const state = computed({
  get: () => props.job.state ?? 'waiting',
  set: (chosen) =>
    projects.edit(`marking ${props.job.job} ${STATE_WORDS[chosen].toLowerCase()}`, {
      kind: 'set-cells',
      cells: [{ key: props.job.key, column: 'state', value: chosen === 'waiting' ? undefined : chosen }],
    }),
});
</script>

<template>
  <div class="row">
    <select v-model="state" class="spacer" aria-label="State of the job">
      <option v-for="(word, value) in STATE_WORDS" :key="value" :value="value">{{ word }}</option>
    </select>
    <button v-if="planned && state === 'waiting'" class="spacer" @click="hand.togglePin(planned)">
      <template v-if="job.pinned_start === undefined"><Pin />Pin here</template>
      <template v-else><PinOff />Unpin</template>
    </button>
  </div>
</template>
