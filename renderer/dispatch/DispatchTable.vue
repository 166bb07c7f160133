<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Plan } from '../../shared/project/plan';
import { isExtra } from '../../shared/tables/cells/column-titles';
import { barcodeSvg } from '../../shared/tables/print/barcode';
import { dispatchTexts, type DispatchColumn } from '../../shared/tables/print/dispatch-columns';
import type { DispatchRow } from '../../shared/tables/print/dispatch-rows';
import { useSize } from '../charts/use-size';
import { userLocale } from '../format/locale';
import { usePrintingStore } from '../stores/printing';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';

const props = defineProps<{ plan: Plan }>();
const projects = useProjectStore();
const printing = usePrintingStore();
const selection = useSelectionStore();
const scroller = useTemplateRef('scroller');
const size = useSize(scroller);
const scrollTop = ref(0);

const LINE_HEIGHT = 28;
const SPARE_LINES = 8;

type Column = Pick<DispatchColumn, 'title' | 'text'> & {
  readonly style: string;
  readonly hint?: DispatchColumn['text'];
};

const texts = computed(() => dispatchTexts(projects.project, props.plan, printing.options, userLocale()));
/** In a linked shop the list is wider than the window, so what merely describes a job goes last. */
const columns = computed(() => {
  const { columns: all, late, byCalendar } = texts.value;
  const isLinked = all.some(({ id }) => id === 'next');
  const goesLast = ({ id }: DispatchColumn): boolean => isLinked && (isExtra(id) || id === 'quantity');
  const shown = (column: DispatchColumn): Column => ({
    ...column,
    hint: column.style === 'text' ? column.text : undefined,
  });
  const lateness: Column = { title: 'Late', style: 'late', text: late, hint: byCalendar };
  return [...all.filter((column) => !goesLast(column)).map(shown), lateness, ...all.filter(goesLast).map(shown)];
});
const selected = computed(() => new Set(selection.keys));

/** A job, or the heading above it. */
type Line = DispatchRow & { readonly heads?: string };

const lines = computed((): Line[] =>
  printing.sections.flatMap(({ name, days }) =>
    days.flatMap((rows) => (name || props.plan.zone ? [{ ...rows[0], heads: name }, ...rows] : rows)),
  ),
);
const rows = computed(() => lines.value.filter(({ heads }) => heads === undefined));
const first = computed(() => Math.max(0, Math.floor(scrollTop.value / LINE_HEIGHT) - SPARE_LINES));
const shown = computed(() =>
  lines.value.slice(first.value, first.value + Math.ceil(size.value.height / LINE_HEIGHT) + 2 * SPARE_LINES),
);
const columnCount = computed(() => 2 + columns.value.length + +printing.barcodes);

function barcodeOf({ planned }: DispatchRow): string | undefined {
  const svg = barcodeSvg(planned.job);
  return svg && `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function step(by: number): void {
  const next = rows.value[rows.value.findIndex((row) => row.planned.key === selection.current) + by];
  if (next) selection.select([next.planned.key]);
}

watch(
  () => selection.current,
  (key) => {
    const index = lines.value.findIndex((line) => line.heads === undefined && line.planned.key === key);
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
            <th v-for="({ title, style }, at) in columns" :key="at" :class="{ number: style === 'number' }">
              {{ title }}
            </th>
            <th v-if="printing.barcodes">Barcode</th>
          </tr>
        </thead>
        <tbody>
          <template v-for="(line, index) in shown" :key="first + index">
            <tr v-if="line.heads !== undefined" class="heading" :aria-rowindex="first + index + 2">
              <td :colspan="columnCount">{{ [line.heads, texts.day(line.planned)].filter(Boolean).join(' · ') }}</td>
            </tr>
            <tr
              v-else
              :class="{ selected: selected.has(line.planned.key) }"
              :aria-rowindex="first + index + 2"
              @click="selection.select([line.planned.key])"
            >
              <td class="number muted">{{ line.position }}</td>
              <td class="job">{{ line.planned.job }}</td>
              <td v-for="({ style, text, hint }, at) in columns" :key="at" :class="style" :title="hint?.(line.planned)">
                {{ text(line.planned) }}
              </td>
              <td v-if="printing.barcodes">
                <img v-if="barcodeOf(line)" :src="barcodeOf(line)" :alt="`Barcode of ${line.planned.job}`" />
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

.text,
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
