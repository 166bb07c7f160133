<script setup lang="ts">
import { computed } from 'vue';
import type { ColumnId, Job } from '../../shared/project/project';
import { columnTitle } from '../../shared/tables/cells/column-titles';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { CellUpdate, JobUpdate } from '../../shared/tables/update/merge-update';
import { formatNumber } from '../format/locale';
import { useImportStore } from '../stores/import';
import { useProjectStore } from '../stores/project';

const { update } = defineProps<{ update: JobUpdate }>();

const MOST_OF_A_KIND = 100;
const WHEN_GONE = { done: 'Mark as done', remove: 'Delete', keep: 'Keep as they are' };

const imports = useImportStore();
const projects = useProjectStore();

const textOf = (job: Job, column: ColumnId): string =>
  formatCell(job, column, projects.notation) || (column === 'state' ? 'waiting' : '(empty)');
const dueOf = (job: Job): string => (job.due === undefined ? '' : `Due ${textOf(job, 'due')}`);

interface Detail {
  readonly text: string;
  /** A typed cell, for which the file's value can be taken. */
  readonly choice?: CellUpdate;
}

interface Line {
  readonly job: Job;
  readonly change: string;
  readonly tone: string;
  readonly details: readonly Detail[];
}

function describeCell(cell: CellUpdate): Detail {
  const { column, before, after, origin, kept } = cell;
  const [title, was, now] = [columnTitle(column), textOf(before, column), textOf(after, column)];
  const texts = {
    file: `${was} → ${now}`,
    expected: `the plan expected ${was} → ${now}`,
    typed: kept ? `your ${was} stays; the file has ${now}` : `your ${was} → ${now}`,
    promised: `the promised ${was} stays; the file has ${now}`,
  };
  return { text: `${title}: ${texts[origin]}`, choice: origin === 'typed' ? cell : undefined };
}

const isTyped = ({ origin }: CellUpdate): boolean => origin === 'typed';
const cells = computed(() => update.changed.flatMap((one) => one.cells));
const typedCells = computed(() => cells.value.filter(isTyped));
const takesAll = computed({
  get: () => typedCells.value.every(({ kept }) => !kept),
  set: (isTaken) => imports.take(typedCells.value, isTaken),
});
const overrulesPlan = computed(() => imports.keepsExpected || cells.value.some(({ origin }) => origin === 'expected'));
/** What needs a decision comes first. */
const changed = computed(() =>
  [...update.changed].sort((a, b) => Number(b.cells.some(isTyped)) - Number(a.cells.some(isTyped))),
);

const first = <Item,>(items: readonly Item[]): Item[] => items.slice(0, MOST_OF_A_KIND);

const lineOf = (job: Job, change: string, tone: string, details: Detail[]): Line => ({ job, change, tone, details });

const lines = computed(() => [
  ...first(changed.value).map(({ job, cells }) => lineOf(job, 'Changed', 'warning', cells.map(describeCell))),
  ...first(update.added).map((job) => lineOf(job, 'New', 'good', [{ text: dueOf(job) }])),
  ...first(update.gone).map((job) => lineOf(job, 'Gone', 'error', [{ text: 'No longer in the file' }])),
]);
const unlisted = computed(() => update.added.length + update.changed.length + update.gone.length - lines.value.length);
</script>

<template>
  <div class="row choices">
    <h3 class="spacer">
      {{ formatNumber(update.added.length) }} new, {{ formatNumber(update.changed.length) }} changed,
      {{ formatNumber(update.gone.length) }} gone, {{ formatNumber(update.unchanged) }} unchanged
    </h3>
    <label v-if="typedCells.length > 0" class="check">
      <input v-model="takesAll" type="checkbox" />Take the file’s values for all typed cells
    </label>
    <label v-if="update.gone.length > 0" class="row">
      Jobs that are gone
      <select v-model="imports.whenGone">
        <option v-for="(label, choice) in WHEN_GONE" :key="choice" :value="choice">{{ label }}</option>
      </select>
    </label>
  </div>
  <p v-if="overrulesPlan && !update.hasProgress" class="callout row">
    <span class="spacer">The file gives no progress, so the jobs that it still lists count as unfinished.</span>
    <label class="check"><input v-model="imports.keepsExpected" type="checkbox" />It lists finished jobs too</label>
  </p>
  <div class="changes" tabindex="0" role="group" aria-label="Changes">
    <table class="data">
      <thead>
        <tr>
          <th>Job</th>
          <th>Change</th>
          <th>Details</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ job, change, tone, details } in lines" :key="job.key">
          <td>{{ job.job }}</td>
          <td>
            <span class="badge" :class="tone">{{ change }}</span>
          </td>
          <td class="details">
            <p v-for="({ text, choice }, at) in details" :key="at" class="row">
              <span class="spacer">{{ text }}</span>
              <label v-if="choice" class="check">
                <input
                  type="checkbox"
                  :checked="!choice.kept"
                  :aria-label="`Take the file’s value for ${job.job}, ${columnTitle(choice.column)}`"
                  @change="imports.take([choice], choice.kept)"
                />Take the file’s value
              </label>
            </p>
          </td>
        </tr>
        <tr v-if="unlisted > 0">
          <td colspan="3" class="muted">And {{ formatNumber(unlisted) }} more.</td>
        </tr>
        <tr v-if="lines.length === 0">
          <td colspan="3" class="muted">The project already matches this file.</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted">
    Promises and the jobs that you added stay. Progress that the plan only expected gives way to the file. Undo takes
    the whole update back.
  </p>
</template>

<style scoped>
.choices {
  gap: var(--space-4);
}

.changes {
  flex: 1;
  min-height: 140px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.details {
  width: 70%;
}
</style>
