<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { columnTitle } from '../../shared/tables/cells/column-titles';
import { barcodeSvg } from '../../shared/tables/print/barcode';
import type { DispatchRow } from '../../shared/tables/print/dispatch-rows';
import { useSize } from '../charts/use-size';
import { usePrintingStore } from '../stores/printing';
import { useSelectionStore } from '../stores/selection';

const printing = usePrintingStore();
const selection = useSelectionStore();
const scroller = useTemplateRef('scroller');
const size = useSize(scroller);
const scrollTop = ref(0);

const LINE_HEIGHT = 28;
const SPARE_LINES = 8;

/** A heading, or a job. */
const lines = computed((): (string | DispatchRow)[] =>
  printing.sections.flatMap(({ machine, days }) =>
    days.flatMap(({ title, rows }) => [
      ...(machine || title ? [[machine, title].filter(Boolean).join(' · ')] : []),
      ...rows,
    ]),
  ),
);
const rows = computed(() => lines.value.filter((line) => typeof line !== 'string'));
const hasChangeovers = computed(() => rows.value.some((row) => row.changeover));
const first = computed(() => Math.max(0, Math.floor(scrollTop.value / LINE_HEIGHT) - SPARE_LINES));
const shown = computed(() =>
  lines.value.slice(first.value, first.value + Math.ceil(size.value.height / LINE_HEIGHT) + 2 * SPARE_LINES),
);
const columnCount = computed(() => 6 + printing.options.columns.length + +hasChangeovers.value + +printing.barcodes);

function barcodeOf({ job }: DispatchRow): string | undefined {
  const svg = barcodeSvg(job);
  return svg && `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function step(by: number): void {
  const next = rows.value[rows.value.findIndex((row) => row.key === selection.current) + by];
  if (next) selection.select([next.key]);
}

watch(
  () => selection.current,
  (key) => {
    const index = lines.value.findIndex((line) => typeof line !== 'string' && line.key === key);
    if (index < 0) return;
    const top = index * LINE_HEIGHT - scrollTop.value;
    scroller.value?.scrollBy(0, Math.min(top, 0) + Math.max(top + 2 * LINE_HEIGHT - size.value.height, 0));
  },
);
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    tabindex="0"
    role="group"
    aria-label="Jobs to print"
    @scroll="scrollTop = scroller?.scrollTop ?? 0"
    @keydown.up.prevent="step(-1)"
    @keydown.down.prevent="step(1)"
  >
    <div :style="{ height: `${(lines.length + 1) * LINE_HEIGHT}px`, paddingTop: `${first * LINE_HEIGHT}px` }">
      <table
        class="data"
        aria-label="Dispatch list"
        :aria-rowcount="lines.length + 1"
        :style="{ '--line': `${LINE_HEIGHT}px` }"
      >
        <thead>
          <tr aria-rowindex="1">
            <th class="number">No.</th>
            <th>Job</th>
            <th v-for="column in printing.options.columns" :key="column">{{ columnTitle(column) }}</th>
            <th v-if="hasChangeovers">Changeover</th>
            <th>Start</th>
            <th>End</th>
            <th>Due</th>
            <th>Late</th>
            <th v-if="printing.barcodes">Barcode</th>
          </tr>
        </thead>
        <tbody>
          <template v-for="(line, index) in shown" :key="first + index">
            <tr v-if="typeof line === 'string'" class="heading" :aria-rowindex="first + index + 2">
              <td :colspan="columnCount">{{ line }}</td>
            </tr>
            <tr
              v-else
              :class="{ selected: line.key === selection.current }"
              :aria-rowindex="first + index + 2"
              @click="selection.select([line.key])"
            >
              <td class="number muted">{{ line.order }}</td>
              <td class="job">{{ line.job }}</td>
              <td v-for="(cell, at) in line.cells" :key="at" class="own" :title="cell">{{ cell }}</td>
              <td v-if="hasChangeovers">{{ line.changeover }}</td>
              <td>{{ line.start }}</td>
              <td>{{ line.end }}</td>
              <td>{{ line.due }}</td>
              <td class="late">{{ line.late }}</td>
              <td v-if="printing.barcodes">
                <img v-if="barcodeOf(line)" :src="barcodeOf(line)" :alt="`Barcode of ${line.job}`" />
              </td>
            </tr>
          </template>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
  overflow-anchor: none;
  outline-offset: -2px;
}

table.data :is(th, td) {
  height: var(--line);
  padding: 0 var(--space-1);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

table.data :is(th, td):first-child {
  padding-left: var(--space-2);
}

.own,
.job {
  max-width: max(130px, 10vw);
  overflow: hidden;
  text-overflow: ellipsis;
}

.heading,
.job {
  font-weight: 600;
}

.heading {
  background: var(--surface-hover);
}

.selected {
  background: var(--accent-soft);
}

img {
  display: block;
  height: 20px;
  background: white;
}
</style>
