<script setup lang="ts">
import { computed } from 'vue';
import type { ImportResult } from '../../shared/tables/import/import-result';
import { countOf } from '../format/locale';
import { useImportStore } from '../stores/import';

const { result } = defineProps<{ result: ImportResult }>();

const MOST_LISTED = 100;
const imports = useImportStore();
const blockers = computed(() => result.problems.filter(({ row }) => row === undefined));
const badCells = computed(() => result.problems.filter(({ row }) => row !== undefined));
const badCellCount = computed(() => badCells.value.reduce((count, { rows }) => count + (rows?.length ?? 1), 0));
</script>

<template>
  <div
    v-if="result.questions.length + result.problems.length + result.notices.length > 0"
    class="findings"
    role="group"
    aria-label="Questions, problems and notices"
    aria-live="polite"
    tabindex="0"
  >
    <p v-for="{ message } in blockers" :key="message" class="callout error">{{ message }}</p>
    <div v-for="{ message, choices } in result.questions" :key="message" class="callout warning row question">
      <span class="spacer">{{ message }}</span>
      <button v-for="{ label, answer } in choices" :key="label" type="button" @click="imports.answer(answer)">
        {{ label }}
      </button>
    </div>
    <div v-if="badCells.length > 0" class="callout error">
      <strong>{{ countOf(badCellCount, 'problem') }} in the rows.</strong>
      Change a guess below, or import now and fix the marked cells in the grid.
      <p v-for="({ message }, at) in badCells.slice(0, MOST_LISTED)" :key="at">{{ message }}</p>
    </div>
    <div v-if="result.notices.length > 0" class="callout">
      <p v-for="notice in result.notices" :key="notice">{{ notice }}</p>
    </div>
  </div>
</template>

<style scoped>
.findings {
  display: grid;
  flex: none;
  gap: var(--space-1);
  max-height: 42%;
  overflow: auto;
  overflow-wrap: anywhere;
}

.question {
  flex-wrap: wrap;
}

.question .spacer {
  flex-basis: 400px;
}
</style>
