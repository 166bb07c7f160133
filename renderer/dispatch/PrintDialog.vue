<script setup lang="ts">
import { computed, ref } from 'vue';
import { routesOf } from '../../shared/project/routes';
import { listNames } from '../../shared/words/names';
import ModalDialog from '../controls/ModalDialog.vue';
import { countOf } from '../format/locale';
import { usePrintingStore } from '../stores/printing';
import { useProjectStore } from '../stores/project';
import DispatchChoices from './DispatchChoices.vue';
import type { PageKind } from './make-page';

const emit = defineEmits<{ close: [] }>();
const printing = usePrintingStore();
const projects = useProjectStore();

const hasRoutes = computed(() => routesOf(projects.jobs).length > 0);
const kind = ref<PageKind>('dispatch list');
const isCards = computed(() => kind.value === 'route cards');
const count = computed(() => (isCards.value ? printing.cardCount : printing.rowCount));

async function closeAnd(output: (kind: PageKind) => Promise<void>): Promise<void> {
  emit('close');
  await output(kind.value);
}
</script>

<template>
  <ModalDialog
    :title="`Print the ${kind}`"
    :width="hasRoutes ? 640 : 480"
    submit-label="Print…"
    :submit-disabled="count === 0"
    @close="emit('close')"
    @submit="closeAnd(printing.print)"
  >
    <div v-if="projects.project.plan" class="stack">
      <fieldset v-if="hasRoutes">
        <legend>What to print</legend>
        <label class="check"
          ><input v-model="kind" type="radio" name="kind" value="dispatch list" />Dispatch list, for each machine</label
        >
        <label class="check"
          ><input v-model="kind" type="radio" name="kind" value="route cards" />Route cards, a page for each
          order</label
        >
        <label v-if="isCards && printing.selectedOrders.length > 0" class="check only">
          <input v-model="printing.onlySelectedOrders" type="checkbox" />Only
          {{ listNames(printing.selectedOrders, 3) }}
        </label>
      </fieldset>
      <DispatchChoices :plan="projects.project.plan" />
      <p class="muted" aria-live="polite">
        {{ isCards ? `${countOf(count, 'order')} will get a card.` : `${countOf(count, 'job')} will be listed.` }}
      </p>
    </div>
    <p v-else>There is no plan yet. Press Plan first.</p>
    <template #actions>
      <button type="button" :disabled="count === 0" @click="closeAnd(printing.savePdf)">Save PDF…</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.check {
  min-height: 24px;
}

.only {
  margin-left: var(--space-5);
}
</style>
