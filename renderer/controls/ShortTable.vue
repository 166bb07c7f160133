<script setup lang="ts" generic="Row">
import { computed, ref } from 'vue';
import { useNextTurn } from '../background/use-next-turn';
import { formatNumber } from '../format/locale';

const props = defineProps<{ label: string; rows: readonly Row[]; height: string }>();

/** A dialog stays quick with any number of jobs, by showing them this many at a time. */
const BATCH = 100;
const count = ref(BATCH);
/** Enough to fill the frame while the dialog opens. */
const AT_ONCE = 20;
const isOpen = useNextTurn();
const shown = computed(() => props.rows.slice(0, isOpen.value ? count.value : AT_ONCE));
</script>

<template>
  <div class="frame" tabindex="0" role="group" :aria-label="label" :style="{ maxHeight: height }">
    <table class="data">
      <thead>
        <tr>
          <slot name="head" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in shown" :key="index">
          <slot :row="row" />
        </tr>
      </tbody>
    </table>
    <button v-if="rows.length > count" type="button" class="link" @click="count += BATCH">
      Show more ({{ formatNumber(rows.length - count) }} left)
    </button>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  scroll-padding-top: 32px;
}

thead :deep(th) {
  z-index: 1;
  white-space: nowrap;
}

tr:last-child :deep(td) {
  border-bottom: 0;
}

button {
  margin: var(--space-2);
}
</style>
