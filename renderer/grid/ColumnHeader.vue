<script setup lang="ts">
import { ArrowDown, ArrowUp, ListFilter } from '@lucide/vue';
import type { IHeaderParams } from 'ag-grid-community';
import { computed, watchEffect } from 'vue';
import { useRowStore } from '../stores/rows';
import { isRightAligned } from './cell-content';
import type { SheetColumnId } from './columns';

const { params } = defineProps<{ params: IHeaderParams }>();
const rows = useRowStore();

const id = params.column.getColId() as SheetColumnId;
const direction = computed(() => (rows.sort?.column === id ? rows.sort.direction : undefined));

watchEffect(() => params.eGridHeader.setAttribute('aria-sort', direction.value ?? 'none'));
</script>

<template>
  <div class="column-header" :class="{ right: isRightAligned(id, rows.source.notation) }" @click="rows.cycleSort(id)">
    <span class="title">{{ params.displayName }}</span>
    <component :is="direction === 'ascending' ? ArrowUp : ArrowDown" v-if="direction" />
    <button
      type="button"
      class="icon"
      tabindex="-1"
      :title="`Filter ${params.displayName}`"
      :aria-pressed="rows.filters.has(id)"
      @click.stop="rows.filterBeingChosen = id"
    >
      <ListFilter />
    </button>
  </div>
</template>
