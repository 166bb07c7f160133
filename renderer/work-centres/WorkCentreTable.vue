<script setup lang="ts">
import { Trash2, Undo2 } from '@lucide/vue';
import { computed, useId } from 'vue';
import { countOf, formatNumber } from '../format/locale';
import type { DraftFault } from './draft-faults';
import { nameOf, titleOf, type CentreRow, type DraftTable } from './work-centre-draft';

const { rows, table, uses, faults, areTools } = defineProps<{
  rows: readonly CentreRow[];
  table: DraftTable;
  uses: ReadonlyMap<string, number>;
  faults: readonly DraftFault[];
  isDated: boolean;
  areTools?: boolean;
}>();
const emit = defineEmits<{ change: [id: number, fields: Partial<CentreRow>]; shifts: [row: CentreRow] }>();

const groupList = useId();
const shown = computed(() => rows.filter(({ isRemoved, was }) => !isRemoved || was !== undefined));
const heirs = computed(() => table.kept.filter(({ isTool }) => isTool === areTools));

const labelOf = (row: CentreRow): string =>
  row.was === undefined && !nameOf(row) ? 'the new work centre' : row.was || titleOf(row);
const isInvalid = ({ id }: CentreRow, field: DraftFault['field']): boolean =>
  faults.some((fault) => fault.row === id && fault.field === field);
const usesOf = (name: string | undefined): number => (name === undefined ? 0 : (uses.get(name) ?? 0));
const usesOfGroup = (row: CentreRow): number =>
  table.groupOf(row) && table.groupOf(row) !== row.was ? usesOf(table.groupOf(row)) : 0;

const boxOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;
const numberIn = (event: Event): number | '' => (boxOf(event).value === '' ? '' : Number(boxOf(event).value));
</script>

<template>
  <table class="data" :aria-label="areTools ? 'Tools' : 'Work centres'">
    <thead>
      <tr>
        <th scope="col" class="name">{{ areTools ? 'Tool' : 'Work centre' }}</th>
        <th scope="col" class="count">How many</th>
        <component :is="areTools ? 'td' : 'th'" class="group">{{ areTools ? '' : 'Group' }}</component>
        <component :is="areTools ? 'td' : 'th'" class="speed">{{ areTools ? '' : 'Speed, %' }}</component>
        <component :is="areTools || !isDated ? 'td' : 'th'">{{ areTools || !isDated ? '' : 'Shifts' }}</component>
        <th scope="col" class="number">Jobs</th>
        <td class="remove" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in shown" :key="row.id" :data-row="row.id">
        <td>
          <input
            :value="row.name"
            :placeholder="row.was === '' ? 'Unnamed' : 'Name'"
            :disabled="row.isRemoved"
            :aria-label="`Name of ${labelOf(row)}`"
            :aria-invalid="isInvalid(row, 'name')"
            @input="emit('change', row.id, { name: boxOf($event).value })"
          />
        </td>
        <td v-if="row.isRemoved" colspan="5">
          <label v-if="usesOf(row.was) > 0 && !table.groups.has(row.was ?? '')" class="row">
            {{ countOf(usesOf(row.was), 'job') }} will {{ areTools ? 'hold' : 'run on' }}
            <select
              :value="row.heir ?? -1"
              :aria-label="`In place of ${labelOf(row)}`"
              :aria-invalid="isInvalid(row, 'heir')"
              @change="emit('change', row.id, { heir: Number(boxOf($event).value) })"
            >
              <option :value="-1">{{ areTools ? 'no tool in its place' : 'Choose…' }}</option>
              <option v-for="heir in heirs" :key="heir.id" :value="heir.id">{{ titleOf(heir) }}</option>
            </select>
            <span v-if="!areTools" class="muted">Its own shifts and changeovers go.</span>
          </label>
          <span v-else class="muted"
            >Will be removed{{ areTools ? '' : ', with its own shifts and changeovers' }}.</span
          >
        </td>
        <td v-else-if="table.isNowGroup(row)" colspan="5" class="muted">
          Now a group: its jobs may run on any member.
        </td>
        <template v-else>
          <td>
            <span class="row">
              <input
                type="number"
                step="any"
                :value="row.isUnlimited ? '' : row.count"
                :disabled="row.isUnlimited"
                :aria-label="`How many of ${labelOf(row)}`"
                :aria-invalid="isInvalid(row, 'count')"
                @input="emit('change', row.id, { count: numberIn($event) })"
              />
              <label class="check">
                <input
                  type="checkbox"
                  :checked="row.isUnlimited"
                  :aria-label="`Unlimited: ${labelOf(row)}`"
                  @change="emit('change', row.id, { isUnlimited: !row.isUnlimited })"
                />Unlimited
              </label>
            </span>
          </td>
          <td>
            <input
              v-if="!areTools"
              :value="row.group"
              :list="groupList"
              :aria-label="`Group of ${labelOf(row)}`"
              @input="emit('change', row.id, { group: boxOf($event).value })"
            />
          </td>
          <td>
            <input
              v-if="!areTools"
              type="number"
              step="any"
              :value="row.percent"
              :aria-label="`Speed of ${labelOf(row)}`"
              :aria-invalid="isInvalid(row, 'percent')"
              @input="emit('change', row.id, { percent: numberIn($event) })"
            />
          </td>
          <td>
            <button
              v-if="isDated && !areTools && nameOf(row)"
              type="button"
              class="link"
              :title="`Save, and open the shifts of ${titleOf(row)}`"
              :disabled="faults.length > 0"
              @click="emit('shifts', row)"
            >
              {{ row.calendar ? 'Its own…' : 'The plant’s…' }}
            </button>
          </td>
          <td class="number" title="Jobs that name it or its group">
            {{ formatNumber(usesOf(row.was) + usesOfGroup(row)) }}
          </td>
        </template>
        <td>
          <button
            type="button"
            class="icon"
            :title="`${row.isRemoved ? 'Keep' : 'Remove'} ${labelOf(row)}`"
            @click="emit('change', row.id, { isRemoved: !row.isRemoved })"
          >
            <component :is="row.isRemoved ? Undo2 : Trash2" />
          </button>
        </td>
      </tr>
    </tbody>
  </table>
  <datalist :id="groupList"><option v-for="group in table.groups" :key="group" :value="group" /></datalist>
</template>

<style scoped>
table {
  table-layout: fixed;
}

table.data td {
  padding: 3px var(--space-2);
}

table.data thead :is(th, td) {
  position: sticky;
  z-index: 1;
  top: calc(-1 * var(--space-1));
  background: var(--surface-alt);
}

.name {
  width: 190px;
}

.count {
  width: 170px;
}

.group {
  width: 160px;
}

.speed {
  width: 90px;
}

th.number {
  width: 60px;
}

.remove {
  width: 46px;
}

input:not([type='checkbox']) {
  width: 100%;
  min-width: 0;
  min-height: 28px;
}

input[placeholder]:disabled {
  text-decoration: line-through;
}
</style>
