<script setup lang="ts">
import { Info, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '../format/locale';
import { useProblemStore } from '../stores/problems';
import { useMessages } from './use-messages';

const store = useProblemStore();
const messages = useMessages();
const problems = computed(() => messages.value.problems.length);
const notices = computed(() => messages.value.notices.length);
</script>

<template>
  <button
    v-if="problems + notices > 0"
    type="button"
    class="badge"
    :class="problems ? 'error late' : 'warning'"
    :aria-expanded="store.isListOpen"
    @click="store.isListOpen = !store.isListOpen"
  >
    <component :is="problems ? TriangleAlert : Info" />
    {{ problems ? countOf(problems, 'problem') : countOf(notices, 'notice') }}
  </button>
</template>

<style scoped>
button {
  min-height: 24px;
  border: 0;
  border-radius: 12px;
}

svg {
  width: 14px;
}
</style>
