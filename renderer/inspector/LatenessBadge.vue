<script setup lang="ts">
import type { PlannedJob } from '../../shared/project/plan';
import { punctualityOf } from '../../shared/charts/punctuality';
import { formatLateness } from '../format/locale';

defineProps<{ job: PlannedJob; zone: string | undefined }>();
</script>

<template>
  <span class="badge" :class="punctualityOf(job.lateness)">
    <slot />{{ job.due === undefined ? 'No due date' : formatLateness(job.lateness, zone) }}
  </span>
</template>

<style scoped>
.badge.late {
  background: var(--late-soft);
}

.badge.early {
  background: var(--early-soft);
}
</style>
