<script setup lang="ts">
import ShortTable from '../controls/ShortTable.vue';
import type { FigureRow } from './figure-rows';

defineProps<{ rows: readonly FigureRow[]; names: readonly [string, string] }>();

const VERDICT_CLASSES = { better: 'good', worse: 'late' };
</script>

<template>
  <ShortTable label="Key figures of both plans" :rows="rows" height="none">
    <template #head>
      <th><span class="visually-hidden">Figure</span></th>
      <th v-for="(name, side) in names" :key="side" class="number name">{{ name }}</th>
      <th class="number">Change</th>
    </template>
    <template #default="{ row }">
      <td>{{ row.title }}</td>
      <td class="number">{{ row.a }}</td>
      <td class="number">{{ row.b }}</td>
      <td class="number" :class="row.verdict ? VERDICT_CLASSES[row.verdict] : 'muted'">
        {{ row.change }} {{ row.verdict }}
      </td>
    </template>
  </ShortTable>
</template>

<style scoped>
td {
  white-space: nowrap;
}

.name {
  max-width: 130px;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
