<script setup lang="ts">
import { ENCODINGS } from '../../shared/tables/files/decode-text';
import type { ImportGuesses } from '../../shared/tables/import/import-result';
import { useImportStore } from '../stores/import';
import GuessSelect from './GuessSelect.vue';

defineProps<{ guesses: ImportGuesses }>();

const SEPARATORS = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  ['`', 'Backtick'],
] as const;
const KINDS = [
  ['dated', 'Dates and hours'],
  ['plain', 'Plain numbers'],
] as const;
const DATE_ORDERS = [
  ['dmy', 'Day first (31/12)'],
  ['mdy', 'Month first (12/31)'],
] as const;
const DECIMAL_MARKS = [
  ['.', 'Point (1.5)'],
  [',', 'Comma (1,5)'],
] as const;

const imports = useImportStore();

function chooseNumber(name: 'headerRow' | 'hoursPerDay', { target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.validity.valid) void imports.answer({ [name]: input.valueAsNumber });
}
</script>

<template>
  <div class="row guesses">
    <GuessSelect
      v-if="guesses.sheets.length > 1"
      label="Sheet"
      :value="guesses.sheet"
      :choices="guesses.sheets.map((sheet) => [sheet, sheet])"
      @choose="imports.setAnswers({ sheet: $event })"
    />
    <GuessSelect
      v-if="guesses.encoding"
      label="Encoding"
      :value="guesses.encoding"
      :choices="ENCODINGS.map(({ name, label }) => [name, label])"
      @choose="imports.answer({ encoding: $event })"
    />
    <GuessSelect
      v-if="guesses.separator"
      label="Separator"
      :value="guesses.separator"
      :choices="SEPARATORS"
      @choose="imports.answer({ separator: $event })"
    />
    <label class="field" title="0 if the table has no header">
      Header row
      <input
        type="number"
        min="0"
        required
        :value="guesses.headerRow"
        @change="chooseNumber('headerRow', $event)"
        @keydown.enter.prevent="chooseNumber('headerRow', $event)"
      />
    </label>
    <GuessSelect
      v-if="!imports.joinsJobs"
      label="Times are"
      :value="guesses.kind"
      :choices="KINDS"
      @choose="imports.answer({ kind: $event })"
    />
    <GuessSelect
      v-if="guesses.dateOrder"
      label="Date order"
      :value="guesses.dateOrder"
      :choices="DATE_ORDERS"
      @choose="imports.answer({ dateOrder: $event })"
    />
    <GuessSelect
      label="Decimal mark"
      :value="guesses.decimalMark"
      :choices="DECIMAL_MARKS"
      @choose="imports.answer({ decimalMark: $event })"
    />
    <label v-if="imports.answers.hoursPerDay" class="field">
      Hours in a day
      <input
        type="number"
        min="0.5"
        max="24"
        step="any"
        required
        :value="imports.answers.hoursPerDay"
        @change="chooseNumber('hoursPerDay', $event)"
        @keydown.enter.prevent="chooseNumber('hoursPerDay', $event)"
      />
    </label>
    <slot />
  </div>
</template>

<style scoped>
.guesses {
  flex-wrap: wrap;
  gap: var(--space-3);
}

input {
  width: 80px;
}
</style>
