<script setup lang="ts">
import { Info, TriangleAlert, X } from '@lucide/vue';
import { computed, watch } from 'vue';
import { formatNumber } from '../format/locale';
import { useProblemStore } from '../stores/problems';
import { useSelectionStore } from '../stores/selection';
import { useMessages } from './use-messages';

const MOST_LISTED = 100;

const store = useProblemStore();
const selection = useSelectionStore();
const messages = useMessages();
const hasProblems = computed(() => messages.value.problems.length > 0);

// Once the last problem is mended, the grid gets its room back.
watch(hasProblems, (has) => (store.isListOpen &&= has));
</script>

<template>
  <section
    v-if="store.isListOpen && (hasProblems || messages.notices.length > 0)"
    aria-label="Problems and notices"
    :class="{ blocking: hasProblems }"
  >
    <ul tabindex="0" :aria-label="hasProblems ? 'Problems' : 'Notices'" aria-live="polite">
      <li v-for="({ text, cell, remedy }, at) in messages.problems.slice(0, MOST_LISTED)" :key="at">
        <TriangleAlert class="late" />
        <span>
          <button v-if="cell" type="button" class="link" @click="selection.revealCell(cell.key, cell.column)">
            {{ cell.place }}
          </button>
          {{ text }}
          <button v-if="remedy" type="button" class="link" @click="remedy.run">{{ remedy.label }}</button>
        </span>
      </li>
      <li v-if="messages.problems.length > MOST_LISTED" class="muted">
        And {{ formatNumber(messages.problems.length - MOST_LISTED) }} more.
      </li>
      <li v-for="notice in messages.notices.slice(0, MOST_LISTED)" :key="notice"><Info class="muted" />{{ notice }}</li>
    </ul>
    <button type="button" class="icon" title="Hide problems and notices" @click="store.isListOpen = false">
      <X />
    </button>
  </section>
</template>

<style scoped>
section {
  display: flex;
  align-items: flex-start;
  border-top: 1px solid var(--border);
  background: var(--warning-soft);
}

section.blocking {
  background: var(--late-soft);
}

ul {
  flex: 1;
  max-height: 104px;
  margin: 0;
  padding: var(--space-1) var(--space-3);
  overflow: auto;
  outline-offset: -2px;
  overflow-wrap: anywhere;
}

li {
  display: flex;
  gap: var(--space-2);
  padding: 3px 0;
}

li svg {
  margin-top: 1px;
}
</style>
