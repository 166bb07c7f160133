<script setup lang="ts">
import { computed, shallowReactive, shallowRef } from 'vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { formatNumber } from '../format/locale';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { filterValues } from './cell-content';
import type { SheetColumn } from './columns';
import { matches } from './find';
import { sortJobs } from './rows';

const { column } = defineProps<{ column: SheetColumn }>();
const emit = defineEmits<{ close: [] }>();

const MOST_LISTED = 200;
const rows = useRowStore();

const counts = new Map<string, number>();
for (const job of sortJobs(useProjectStore().jobs, { column: column.id, direction: 'ascending' }, rows.source)) {
  for (const value of filterValues(job, column.id, rows.source)) counts.set(value, (counts.get(value) ?? 0) + 1);
}

const search = shallowRef('');
const ticked = shallowReactive(new Set(rows.filters.get(column.id) ?? counts.keys()));
const found = computed(() => [...counts.keys()].filter((value) => !search.value || matches(value, search.value)));
const chosen = computed(() => found.value.filter((value) => ticked.has(value)));
const isAllTicked = computed(() => chosen.value.length === found.value.length);

function tick(values: readonly string[], isTicked: boolean): void {
  for (const value of values) {
    if (isTicked) ticked.add(value);
    else ticked.delete(value);
  }
}

function apply(values: readonly string[]): void {
  rows.filterBy(column.id, values.length === counts.size ? undefined : new Set(values));
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="`Filter ${column.title}`"
    :width="380"
    submit-label="Filter"
    :submit-disabled="chosen.length === 0"
    @submit="apply(chosen)"
    @close="emit('close')"
  >
    <div class="stack">
      <input v-model="search" type="search" placeholder="Search" aria-label="Search the values" />
      <div class="values">
        <label class="check all">
          <input
            type="checkbox"
            :checked="isAllTicked"
            :indeterminate="!isAllTicked && chosen.length > 0"
            @change="tick(found, !isAllTicked)"
          />
          {{ search ? 'All that match' : 'All' }}
        </label>
        <label v-for="value in found.slice(0, MOST_LISTED)" :key="value" class="check">
          <input type="checkbox" :checked="ticked.has(value)" @change="tick([value], !ticked.has(value))" />
          <span class="spacer">{{ value || '(empty)' }}</span>
          <span class="muted number" aria-hidden="true">{{ formatNumber(counts.get(value) ?? 0) }}</span>
        </label>
        <p v-if="found.length > MOST_LISTED" class="muted">
          Search to see the other {{ formatNumber(found.length - MOST_LISTED) }}.
        </p>
      </div>
    </div>
    <template #actions>
      <button v-if="rows.filters.has(column.id)" type="button" @click="apply([...counts.keys()])">Clear filter</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.values {
  display: grid;
  gap: var(--space-1);
  align-content: start;
  height: 260px;
  overflow: auto;
  overflow-wrap: anywhere;
}

.all {
  font-weight: 600;
}
</style>
