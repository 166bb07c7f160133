<script setup lang="ts">
import { computed, ref, shallowRef, useId, watch, watchEffect } from 'vue';
import type { OrderRequest } from '../../shared/planning/promise/promise-job';
import { routesOf } from '../../shared/project/routes';
import { foldText } from '../../shared/tables/cells/cell';
import { formatCell } from '../../shared/tables/cells/format-cell';
import { readCell } from '../../shared/tables/cells/read-cell';
import { useProjectStore } from '../stores/project';
import { blankStep, draftOf, readSteps, stepsOfOrder, type SourceStep } from './route-draft';
import RouteSteps from './RouteSteps.vue';

const { family } = defineProps<{ family: string }>();
const emit = defineEmits<{ ask: [asked: { ready?: OrderRequest; fault?: string }] }>();
const { project, notation } = useProjectStore();
const id = useId();

/** A longer list of suggestions would take a moment to open. */
const MOST_SUGGESTED = 200;

const routes = routesOf(project.jobs);
const { routings = [] } = project;
const SOURCES = [
  { kind: 'part', label: 'Routing of the part', names: routings.map(({ part }) => part) },
  { kind: 'order', label: 'Copy the route of the order', names: routes.map(({ order }) => order) },
] as const;

const typed = ref({ part: '', order: '' });
const quantityText = ref('');
const drafts = shallowRef([blankStep(family), blankStep(family)]);
const quantity = computed(() => readCell('quantity', quantityText.value, notation));
const pieces = computed(() => ('value' in quantity.value ? quantity.value.value : undefined));

const suggested = (names: readonly string[], text: string): string[] =>
  names.filter((name) => foldText(name).includes(foldText(text))).slice(0, MOST_SUGGESTED);

function copy({ kind, names }: (typeof SOURCES)[number], event: Event): void {
  const text = (event.target as HTMLInputElement).value;
  typed.value = { part: '', order: '', [kind]: text };
  const at = names.findIndex((name) => foldText(name) === foldText(text));
  if (at < 0) return;
  const steps: readonly SourceStep[] = kind === 'part' ? routings[at].steps : stepsOfOrder(routes[at]);
  if (kind === 'order')
    quantityText.value = formatCell({ key: '', job: '', quantity: steps[0].quantity }, 'quantity', notation);
  drafts.value = steps.map((step) => draftOf(step, pieces.value, notation));
}

watch(pieces, (count) => {
  drafts.value = drafts.value.map(({ cells, source }) => ({
    source,
    cells: source ? { ...cells, duration: draftOf(source, count, notation).cells.duration } : cells,
  }));
});

watchEffect(() => {
  if ('reason' in quantity.value) return emit('ask', { fault: `Quantity: ${quantity.value.reason}` });
  const { steps, fault } = readSteps(drafts.value, project, notation);
  emit('ask', { fault, ready: steps && { steps, quantity: pieces.value } });
});
</script>

<template>
  <div class="row sources">
    <label v-for="source in SOURCES.filter(({ names }) => names.length > 0)" :key="source.kind" class="field spacer">
      {{ source.label }}
      <input
        :value="typed[source.kind]"
        :list="`${id}-${source.kind}`"
        :placeholder="`Such as ${source.names[0]}`"
        @input="copy(source, $event)"
      />
      <datalist :id="`${id}-${source.kind}`">
        <option v-for="name in suggested(source.names, typed[source.kind])" :key="name" :value="name" />
      </datalist>
    </label>
    <label class="field">Quantity<input v-model="quantityText" size="10" /></label>
  </div>
  <RouteSteps v-model="drafts" />
</template>

<style scoped>
.sources {
  gap: var(--space-3);
}
</style>
