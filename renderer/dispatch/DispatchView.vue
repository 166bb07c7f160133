<script setup lang="ts">
import { FileDown, LoaderCircle, Printer, SlidersHorizontal } from '@lucide/vue';
import { ref } from 'vue';
import type { Plan } from '../../shared/project/plan';
import EmptyState from '../controls/EmptyState.vue';
import { countOf } from '../format/locale';
import { usePlanningStore } from '../stores/planning';
import { usePrintingStore } from '../stores/printing';
import ViewTools from '../views/ViewTools.vue';
import DispatchChoices from './DispatchChoices.vue';
import DispatchTable from './DispatchTable.vue';

defineProps<{ plan: Plan }>();
const planning = usePlanningStore();
const printing = usePrintingStore();

/** On a small screen the list needs all the width. */
const showsOptions = ref(innerWidth >= 1600);
</script>

<template>
  <EmptyState v-if="planning.isSolving" title="Planning…">
    The list appears when the plan is ready. Press Stop to keep the best so far.
  </EmptyState>
  <div v-else class="dispatch">
    <ViewTools>
      <LoaderCircle v-if="printing.isBusy" class="spinning muted" />
      <span class="muted count">{{ countOf(printing.rowCount, 'job') }}</span>
      <button class="quiet" :aria-pressed="showsOptions" @click="showsOptions = !showsOptions">
        <SlidersHorizontal />Options
      </button>
      <button class="quiet" :disabled="printing.isBusy" @click="printing.savePlanReport">Plan report…</button>
      <button class="quiet" :disabled="printing.isBusy || printing.rowCount === 0" @click="printing.saveDispatchList">
        <FileDown />Save PDF…
      </button>
      <button
        class="quiet"
        :disabled="printing.isBusy || printing.rowCount === 0"
        @click="printing.print('dispatch list')"
      >
        <Printer />Print list…
      </button>
    </ViewTools>
    <div v-if="showsOptions" class="side"><DispatchChoices :plan="plan" /></div>
    <DispatchTable v-if="printing.rowCount > 0" :plan="plan" />
    <EmptyState v-else title="No job to list">Under Options, tick a work centre or choose other days.</EmptyState>
  </div>
</template>

<style scoped>
.dispatch {
  display: flex;
  flex: 1;
  min-height: 0;
}

.dispatch > :last-child {
  flex: 1;
}

.side {
  flex: none;
  width: 216px;
  padding: var(--space-2) var(--space-3);
  overflow: hidden auto;
  border-right: 1px solid var(--border);
}

.count {
  margin-right: var(--space-2);
}
</style>
