<script setup lang="ts" generic="Named extends JobRef">
import { computed, ref } from 'vue';
import type { JobRef } from '../../shared/project/job-ref';
import { formatNumber } from '../format/locale';
import { useSelectionStore } from '../stores/selection';

const props = defineProps<{ jobs: readonly Named[]; atFirst: number }>();
const selection = useSelectionStore();

const MORE_AT_A_TIME = 50;
const more = ref(0);
const shown = computed(() => props.jobs.slice(0, props.atFirst + more.value));
</script>

<template>
  <ul>
    <li v-for="job in shown" :key="job.key">
      <button class="link" @click="selection.select([job.key])">{{ job.job }}</button>
      <span class="muted number"><slot :job="job" /></span>
    </li>
    <li v-if="jobs.length > shown.length">
      <button class="link" @click="more += MORE_AT_A_TIME">
        and {{ formatNumber(jobs.length - shown.length) }} more
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  justify-content: space-between;
  min-height: 24px;
}

span {
  white-space: nowrap;
}
</style>
