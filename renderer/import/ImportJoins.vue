<script setup lang="ts">
import { X } from '@lucide/vue';
import { DURATION_UNITS, UNIT_NAMES } from '../../shared/tables/cells/notation';
import type { JoinedTable, Joins } from '../../shared/tables/import/import-result';
import { countOf } from '../format/locale';
import { useImportStore } from '../stores/import';
import GuessSelect from './GuessSelect.vue';

const { joins } = defineProps<{ joins?: Joins }>();

const LABELS: Record<JoinedTable, string> = {
  routings: 'Routings from',
  workCentres: 'Work centres from',
  changeovers: 'Changeovers from',
};
/** No sheet or file can have these names. */
const [NONE, FOUND] = ['', '/'];

const UNITS = [['guessed', 'As guessed'] as const, ...DURATION_UNITS.map((unit) => [unit, UNIT_NAMES[unit]] as const)];

const imports = useImportStore();

function valueOf(kind: JoinedTable): string {
  const [first = NONE, ...more] = joins?.read[kind] ?? [];
  return more.length > 0 ? FOUND : first;
}

function choicesOf(kind: JoinedTable): [string, string][] {
  const count = joins?.read[kind].length ?? 0;
  const isProjects = kind === 'routings' && count === 0 && joins?.part !== undefined;
  return [
    [NONE, isProjects ? 'This project' : 'Nowhere'],
    [FOUND, count > 1 ? countOf(count, 'sheet') : 'Find them'],
    ...(joins?.tables ?? []).map((name): [string, string] => [name, name]),
  ];
}

const choose = (kind: JoinedTable, value: string): Promise<void> =>
  imports.answer({ joins: { [kind]: value === FOUND ? undefined : value || null } });
</script>

<template>
  <div class="joins">
    <template v-if="joins?.tables.length">
      <GuessSelect
        v-for="(label, kind) in LABELS"
        :key="kind"
        :label="label"
        :value="valueOf(kind)"
        :choices="choicesOf(kind)"
        @choose="choose(kind, $event)"
      />
      <GuessSelect
        v-if="joins.shop.changeovers && imports.result?.guesses.kind === 'dated'"
        label="Times without a unit"
        :value="imports.answers.durationUnit ?? 'guessed'"
        :choices="UNITS"
        @choose="imports.answer({ durationUnit: $event === 'guessed' ? undefined : $event })"
      />
    </template>
    <button
      type="button"
      title="Routings, work centres or changeovers that go with these jobs"
      @click="imports.addFile"
    >
      Add a file…
    </button>
    <button
      v-for="file in imports.moreFiles"
      :key="file.name"
      type="button"
      class="badge"
      title="Remove"
      @click="imports.setMoreFiles(imports.moreFiles.filter((other) => other !== file))"
    >
      {{ file.name }}<X />
    </button>
  </div>
</template>

<style scoped>
.joins {
  display: contents;
}

button {
  align-self: flex-end;
}
</style>
