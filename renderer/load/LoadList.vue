<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Load } from '../../shared/planning/load/work-load';
import { formatNumber } from '../format/locale';
import { loadId, loadName, percentUsed } from './load-words';

const { loads } = defineProps<{ loads: readonly Load[]; chosen: Load; bottleneck: Load | undefined }>();
const emit = defineEmits<{ choose: [load: Load] }>();
const list = useTemplateRef('list');

const members = computed(() => new Set(loads.flatMap(({ kind, centres }) => (kind === 'group' ? centres : []))));
const firstTool = computed(() => loads.find(({ kind }) => kind === 'tool'));

onMounted(() => {
  const pressed = list.value?.querySelector<HTMLElement>('[aria-pressed="true"]');
  if (list.value && pressed) list.value.scrollTop = pressed.offsetTop - list.value.clientHeight / 3;
});
</script>

<template>
  <div ref="list" class="list" role="group" aria-label="Work centres and tools">
    <template v-for="load in loads" :key="loadId(load)">
      <p v-if="load === firstTool" class="muted">Tools</p>
      <button
        class="quiet"
        :class="{ member: load.kind === 'work-centre' && members.has(load.name) }"
        :title="loadName(load)"
        :aria-pressed="load === chosen"
        @click="emit('choose', load)"
      >
        <span class="name">
          {{ loadName(load) }}
          <span v-if="load.count > 1 && load.count < Infinity" class="count">×{{ formatNumber(load.count) }}</span>
        </span>
        <span v-if="load === bottleneck" class="badge error">Bottleneck</span>
        <span class="number">{{ load.count === Infinity ? 'unlimited' : `${percentUsed(load.days)} %` }}</span>
        <span class="gauge" :style="{ '--used': `${percentUsed(load.days)}%` }" />
      </button>
    </template>
  </div>
</template>

<style scoped>
.list {
  position: relative;
  flex: none;
  width: 240px;
  padding: var(--space-1) var(--space-2);
  overflow-y: auto;
  border-right: 1px solid var(--border);
}

p {
  padding: var(--space-2) var(--space-2) 0;
  font-size: var(--font-small);
  font-weight: 600;
}

.list button {
  flex-wrap: wrap;
  gap: 2px var(--space-2);
  width: 100%;
  padding: 3px var(--space-2) 5px;
  text-align: start;
  outline-offset: -2px;
}

.list .member {
  padding-left: 22px;
  font-weight: 400;
}

.name {
  flex: 1 1 0;
  overflow: hidden;
  text-overflow: ellipsis;
}

.count {
  font-weight: 400;
}

.badge {
  padding: 0 6px;
  color: var(--text);
}

.gauge {
  width: 100%;
  height: 3px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--accent) var(--used), var(--border) var(--used));
}
</style>
