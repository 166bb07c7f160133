<script setup lang="ts">
import { computed } from 'vue';
import type { ChainLink, LateChain } from '../../shared/planning/explain/explanation';
import { capitalised } from '../../shared/words/names';
import { formatLength } from '../format/locale';
import { useProjectStore } from '../stores/project';
import { useSelectionStore } from '../stores/selection';
import { wordLink } from './chain-words';

const { chain, order } = defineProps<{ chain: LateChain; order: string | undefined }>();
const projects = useProjectStore();
const selection = useSelectionStore();

const isAtBottleneck = ({ wait, tool, machine }: ChainLink): boolean =>
  wait > 0 && (tool ?? machine) === chain.bottleneck?.name;

const links = computed(() =>
  chain.links.map((link) => {
    // An operation of another order goes by its whole id.
    const isOwn = projects.jobsByKey.get(link.key)?.order === order;
    const { title, steps } = wordLink(isOwn ? link : { ...link, operation: undefined }, projects.zone);
    const length = formatLength(link.duration, projects.zone);
    return { key: link.key, title, length, text: capitalised(steps.join(', ')), isBottleneck: isAtBottleneck(link) };
  }),
);
</script>

<template>
  <ol aria-label="The chain that sets its end">
    <li v-for="{ key, title, text, length, isBottleneck } in links" :key="key" :class="{ bottleneck: isBottleneck }">
      <p v-if="text" class="before" :class="isBottleneck ? 'late' : 'muted'">{{ text }}</p>
      <p class="row">
        <button class="link spacer" :aria-current="key === selection.current" @click="selection.select([key])">
          {{ title }}
        </button>
        <span class="muted length">runs {{ length }}</span>
      </p>
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  padding: 3px 0 3px var(--space-2);
  border-left: 3px solid var(--border);
}

.bottleneck {
  border-color: var(--late);
}

[aria-current='true'] {
  font-weight: 700;
}

.before,
.length {
  font-size: var(--font-small);
}

.length {
  white-space: nowrap;
}
</style>
