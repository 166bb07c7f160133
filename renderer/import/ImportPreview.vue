<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '../../shared/project/group-by';
import { COLUMNS, type Column } from '../../shared/project/project';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { DURATION_UNITS, isSpanColumn, UNIT_NAMES } from '../../shared/tables/cells/notation';
import { assignHeader, withAnswer } from '../../shared/tables/import/answers';
import type { ImportAnswers, SourceColumn, TablePreview } from '../../shared/tables/import/import-result';
import { readingOf } from './cell-reading';

const { result, answers, part } = defineProps<{
  result: TablePreview;
  /** Those about this table. */
  answers: ImportAnswers;
  /** The header that ties orders and routings together. */
  part?: string;
  /** Whether there are routings that a column could name. */
  offersPart?: boolean;
}>();
const emit = defineEmits<{ answer: [ImportAnswers] }>();

/** The job of each line. Lines share a row's number if they come from a matrix, or from several sheets. */
const jobs = computed(() => {
  const shown = new Set(result.preview.map(({ row }) => row));
  const listed = result.jobs.filter(({ row }) => shown.has(row ?? 0));
  const byRow = new Map(groupBy(listed, ({ row }) => String(row)).map((same) => [same[0].row, same]));
  return result.preview.map(({ row }) => byRow.get(row)?.shift());
});

const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

function assign({ header }: SourceColumn, event: Event): void {
  if (valueOf(event) === 'part') return emit('answer', { ...answers, part: header });
  const column = COLUMNS.find((name) => name === valueOf(event));
  emit('answer', assignHeader(answers, result.guesses, header, column));
}

const setUnit = (column: Column, event: Event): void =>
  emit('answer', withAnswer(answers, { units: { [column]: valueOf(event) } }));
</script>

<template>
  <div class="table-pane" tabindex="0" role="group" aria-label="Preview">
    <table class="data">
      <thead>
        <tr>
          <th scope="col" class="number">Row</th>
          <th
            v-for="source in result.guesses.columns"
            :key="source.header"
            scope="col"
            :class="{ used: source.column ?? source.completes ?? source.header === part }"
          >
            <div class="header">{{ source.header }}</div>
            <div class="row">
              <select
                :aria-label="`Meaning of ${source.header}`"
                :value="source.column ?? (source.header === part ? 'part' : '')"
                @change="assign(source, $event)"
              >
                <option value="">
                  {{ source.completes ? `Part of ${COLUMN_TITLES[source.completes]}` : 'Keep as is' }}
                </option>
                <option v-if="offersPart" value="part">Part</option>
                <option v-for="column in COLUMNS" :key="column" :value="column">{{ COLUMN_TITLES[column] }}</option>
              </select>
              <select
                v-if="source.column && isSpanColumn(source.column) && result.guesses.kind === 'dated'"
                :aria-label="`Unit of ${source.header}`"
                :value="result.guesses.units[source.column] ?? 'h'"
                @change="setUnit(source.column, $event)"
              >
                <option v-for="unit in DURATION_UNITS" :key="unit" :value="unit">{{ UNIT_NAMES[unit] }}</option>
              </select>
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ row, cells, faults }, line) in result.preview" :key="line">
          <th scope="row" class="number muted">{{ row }}</th>
          <td v-for="(text, at) in cells" :key="at" :class="{ bad: at in faults }" :title="faults[at]">
            <span v-if="at in faults" aria-label="Problem:" role="img">⚠ </span>{{ text }}
            <span class="muted reading">{{ readingOf(jobs[line], result.guesses, at, text) }}</span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
thead th {
  vertical-align: top;
}

thead th.used {
  background: var(--accent-soft);
}

.header {
  margin-bottom: var(--space-1);
  color: var(--text);
}

.row {
  gap: var(--space-1);
}

select {
  min-height: 26px;
  padding: 0 2px;
  font-weight: 400;
}

.used select {
  color: var(--text);
}

tbody th {
  width: 40px;
  font-weight: 400;
}

td {
  max-width: 320px;
  overflow: hidden;
  text-overflow: ellipsis;
}

.reading {
  font-size: var(--font-small);
}

.bad {
  background: var(--late-soft);
  color: var(--late);
}
</style>
