<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import type { OrderSummary } from '../../shared/planning/orders/order-summaries';
import { useVisibleRows } from '../controls/use-visible-rows';
import type { Direction } from '../grid/rows';
import { useOrderStore } from '../stores/orders';
import { useSelectionStore } from '../stores/selection';
import type { OrderColumn } from './order-columns';

const { orders, sort } = defineProps<{
  orders: readonly OrderSummary[];
  columns: readonly OrderColumn[];
  sort: { readonly column: string; readonly direction: Direction };
}>();
const emit = defineEmits<{ sort: [column: string] }>();

const ROW_HEIGHT = 28;

const store = useOrderStore();
const selection = useSelectionStore();
const { range, pageRows, reveal } = useVisibleRows(useTemplateRef('frame'), () => orders.length, ROW_HEIGHT);
const inSight = computed(() => orders.slice(range.value.first, range.value.end));
const marked = computed(() => new Set(selection.keys.map((key) => store.byJobKey.get(key))));
const currentRow = computed(() => (store.current ? orders.indexOf(store.current) : -1));
const isCurrentInSight = computed(() => currentRow.value >= range.value.first && currentRow.value < range.value.end);

function goTo(row: number): void {
  if (orders.length > 0) store.select(orders[Math.max(0, Math.min(row, orders.length - 1))]);
}

const toneOf = ({ decisive: { lateness } }: OrderSummary): object => ({ late: lateness > 0, early: lateness < 0 });

const revealCurrent = (): void => reveal(currentRow.value);
onMounted(revealCurrent);
watch(() => selection.current, revealCurrent);
</script>

<template>
  <div ref="frame" class="frame" :style="{ '--row-height': `${ROW_HEIGHT}px` }">
    <div :style="{ height: `${(orders.length + 1) * ROW_HEIGHT}px` }">
      <table
        class="data"
        role="grid"
        aria-label="Orders"
        tabindex="0"
        aria-multiselectable="true"
        :aria-rowcount="orders.length + 1"
        :aria-activedescendant="isCurrentInSight ? `order-${currentRow}` : undefined"
        @keydown.down.prevent="goTo(currentRow + 1)"
        @keydown.up.prevent="goTo(currentRow - 1)"
        @keydown.page-down.prevent="goTo(currentRow + pageRows)"
        @keydown.page-up.prevent="goTo(currentRow - pageRows)"
        @keydown.home.prevent="goTo(0)"
        @keydown.end.prevent="goTo(orders.length)"
      >
        <thead>
          <tr aria-rowindex="1">
            <th
              v-for="{ id, title, hint, isNumber } in columns"
              :key="id"
              scope="col"
              :class="{ number: isNumber }"
              :data-column="id"
              :aria-sort="sort.column === id ? sort.direction : undefined"
            >
              <button type="button" :title="hint" @click="emit('sort', id)">
                {{ title }}
                <component :is="sort.direction === 'ascending' ? ArrowUp : ArrowDown" v-if="sort.column === id" />
              </button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden="true" :style="{ height: `${range.first * ROW_HEIGHT}px` }" />
          <tr
            v-for="(order, at) in inSight"
            :id="`order-${range.first + at}`"
            :key="order.jobs[0].key"
            :aria-rowindex="range.first + at + 2"
            :aria-selected="marked.has(order)"
            @click="store.select(order)"
          >
            <td
              v-for="{ id, text, isNumber } in columns"
              :key="id"
              :class="[{ number: isNumber }, id === 'lateness' && toneOf(order)]"
              :data-column="id"
              :title="id === 'description' ? text(order) : undefined"
            >
              <span v-if="id === 'progress'" class="meter" :style="{ '--share': `${100 * order.progress}%` }" />
              {{ text(order) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.frame {
  height: 100%;
  overflow: auto;
  overflow-anchor: none;
}

table {
  outline: 0;
}

.frame:has(table:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

table.data :is(th, td) {
  height: var(--row-height);
  padding-block: 0;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

th button {
  gap: 2px;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  font-weight: inherit;
}

th svg {
  width: 13px;
}

tbody tr {
  cursor: pointer;
}

tbody tr:hover {
  background: var(--surface-hover);
}

tbody tr[aria-selected='true'] {
  background: var(--accent-soft);
}

td[data-column='order'],
.late {
  font-weight: 600;
}

/* The description takes what the other columns leave. */
table.data td[data-column='description'] {
  width: 40%;
  min-width: 100px;
  max-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
}

.meter {
  display: inline-block;
  width: 32px;
  height: 7px;
  margin-right: 2px;
  border-radius: 4px;
  background: linear-gradient(to right, var(--accent) var(--share), var(--border) var(--share));
}
</style>
