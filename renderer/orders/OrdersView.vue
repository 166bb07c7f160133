<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Plan } from '../../shared/project/plan';
import { countOf, formatNumber } from '../format/locale';
import { matches } from '../grid/find';
import { sortBy, type Direction } from '../grid/rows';
import { useOrderStore } from '../stores/orders';
import { useProjectStore } from '../stores/project';
import ViewTools from '../views/ViewTools.vue';
import { orderColumns } from './order-columns';
import OrderTable from './OrderTable.vue';

const { plan } = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const orders = useOrderStore();

const WORST_FIRST = { column: 'lateness', direction: 'descending' } as const;

const search = shallowRef('');
const sort = shallowRef<{ readonly column: string; readonly direction: Direction }>(WORST_FIRST);
const columns = computed(() => orderColumns(orders.worstFirst, projects.project, plan.zone));

const shown = computed(() => {
  const sought = search.value.trim();
  const named = columns.value.filter(({ value }) => !value);
  const found = sought
    ? orders.worstFirst.filter((order) => named.some(({ text }) => matches(text(order), sought)))
    : orders.worstFirst;
  const column = sort.value !== WORST_FIRST && columns.value.find(({ id }) => id === sort.value.column);
  return column ? sortBy(found, column.value ?? column.text, sort.value.direction) : found;
});

const summary = computed(() => {
  const late = orders.worstFirst.filter(({ decisive }) => decisive.lateness > 0).length;
  return `${countOf(orders.worstFirst.length, 'order')}, ${late > 0 ? formatNumber(late) : 'none'} late`;
});

/** Up, down, and back to the worst first. */
function cycleSort(column: string): void {
  const isUp = sort.value.column === column && sort.value.direction === 'ascending';
  if (sort.value.column !== column || sort.value === WORST_FIRST) sort.value = { column, direction: 'ascending' };
  else sort.value = isUp && column !== WORST_FIRST.column ? { column, direction: 'descending' } : WORST_FIRST;
}
</script>

<template>
  <div class="orders">
    <ViewTools>
      <span class="muted">{{ summary }}</span>
      <input v-model="search" type="search" aria-label="Find an order" placeholder="Find an order" />
    </ViewTools>
    <OrderTable :orders="shown" :columns="columns" :sort="sort" @sort="cycleSort" />
    <p v-if="shown.length === 0" class="muted none">
      {{ search ? `No order matches "${search.trim()}".` : 'None of these jobs is in the plan. Press Plan.' }}
    </p>
  </div>
</template>

<style scoped>
.orders {
  height: 100%;
}

input {
  width: 150px;
  min-height: 28px;
  margin-left: var(--space-2);
}

.none {
  position: absolute;
  inset: 56px 0 auto;
  text-align: center;
}
</style>
