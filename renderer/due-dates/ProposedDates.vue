<script setup lang="ts">
import type { Plan } from '../../shared/project/plan';
import ShortTable from '../controls/ShortTable.vue';
import { formatDue, formatInstant } from '../format/locale';
import LatenessBadge from '../inspector/LatenessBadge.vue';

defineProps<{ plan: Plan }>();
</script>

<template>
  <ShortTable label="Proposed due dates" :rows="plan.jobs" height="max(110px, 100vh - 660px)">
    <template #head>
      <th>Job</th>
      <th v-if="plan.machines.length > 1">Work centre</th>
      <th>Start</th>
      <th>End</th>
      <th>New due date</th>
      <th>Early or late</th>
    </template>
    <template #default="{ row }">
      <td>{{ row.job }}</td>
      <td v-if="plan.machines.length > 1">{{ row.machine }}</td>
      <td>{{ formatInstant(row.start, plan.zone) }}</td>
      <td>{{ formatInstant(row.end, plan.zone) }}</td>
      <td>
        <strong>{{ formatDue(row, plan.zone) }}</strong>
      </td>
      <td><LatenessBadge :job="row" :zone="plan.zone" /></td>
    </template>
  </ShortTable>
</template>
