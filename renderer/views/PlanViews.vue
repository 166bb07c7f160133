<script setup lang="ts">
import { Maximize2, Minimize2 } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { nextFrame, nextTurn } from '../background/paced';
import CompareView from '../compare/CompareView.vue';
import EmptyState from '../controls/EmptyState.vue';
import DeviationView from '../deviation/DeviationView.vue';
import DispatchView from '../dispatch/DispatchView.vue';
import GanttView from '../gantt/GanttView.vue';
import LoadView from '../load/LoadView.vue';
import OrdersView from '../orders/OrdersView.vue';
import { useLayoutStore } from '../stores/layout';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';

const TABS = [
  { view: 'gantt', label: 'Gantt', component: GanttView, shows: 'when each job runs' },
  { view: 'orders', label: 'Orders', component: OrdersView, shows: 'when each order ends' },
  { view: 'deviation', label: 'Deviation', component: DeviationView, shows: 'how early or late each job ends' },
  { view: 'load', label: 'Load', component: LoadView, shows: 'the work against the hours that you have' },
  { view: 'dispatch', label: 'Dispatch list', component: DispatchView, shows: 'the list for the shop floor' },
  { view: 'compare', label: 'Compare' },
] as const;

const layout = useLayoutStore();
const planning = usePlanningStore();
const projects = useProjectStore();
const tabList = useTemplateRef('tabList');
const shown = computed(() => TABS.find((tab) => tab.view === layout.view) ?? TABS[0]);

// A first plan rebuilds the grid's columns. Its chart is set up once they are drawn, or one task would do both.
const hasPlan = computed(() => !!planning.plan?.jobs.length);
const isGridDrawn = shallowRef(false);
watch(
  [hasPlan, () => projects.openings],
  async () => {
    isGridDrawn.value = false;
    await nextFrame();
    await nextTurn();
    isGridDrawn.value = true;
  },
  { immediate: true },
);

function goTo(index: number): void {
  const wrapped = (index + TABS.length) % TABS.length;
  layout.view = TABS[wrapped].view;
  tabList.value?.querySelectorAll('button')[wrapped].focus();
}
</script>

<template>
  <section class="views" aria-label="Views of the plan">
    <div class="bar">
      <div ref="tabList" role="tablist" aria-label="Views">
        <button
          v-for="(tab, index) in TABS"
          :id="`tab-${tab.view}`"
          :key="tab.view"
          role="tab"
          aria-controls="view-panel"
          :aria-selected="tab === shown"
          :tabindex="tab === shown ? 0 : -1"
          @click="goTo(index)"
          @keydown.left.prevent="goTo(index - 1)"
          @keydown.right.prevent="goTo(index + 1)"
          @keydown.home.prevent="goTo(0)"
          @keydown.end.prevent="goTo(-1)"
        >
          {{ tab.label }}
        </button>
      </div>
      <div id="view-tools" />
      <button
        class="icon"
        aria-label="Enlarge the view"
        :title="layout.isViewMaximised ? 'Show the jobs again' : 'Enlarge the view'"
        :aria-pressed="layout.isViewMaximised"
        @click="layout.isViewMaximised = !layout.isViewMaximised"
      >
        <component :is="layout.isViewMaximised ? Minimize2 : Maximize2" />
      </button>
    </div>
    <div id="view-panel" role="tabpanel" :aria-labelledby="`tab-${shown.view}`">
      <CompareView v-if="shown.view === 'compare'" />
      <template v-else-if="hasPlan && planning.plan">
        <component
          :is="shown.component"
          v-if="isGridDrawn"
          :key="`${projects.openings} ${planning.plan.zone}`"
          :plan="planning.plan"
        />
      </template>
      <EmptyState v-else-if="planning.isSolving" title="Planning…">The first plan appears in a moment.</EmptyState>
      <EmptyState v-else title="No plan yet">
        {{ projects.project.jobs.length > 0 ? 'Press Plan' : 'Type or paste your jobs above, then press Plan' }} to see
        {{ shown.shows }}.
      </EmptyState>
    </div>
  </section>
</template>

<style scoped>
.views,
#view-panel {
  position: relative;
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
  background: var(--surface);
}

.bar {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 var(--space-1);
  align-items: center;
  padding: 0 var(--space-2) 0 0;
  border-bottom: 1px solid var(--border);
}

[role='tablist'] {
  display: flex;
}

[role='tab'] {
  height: 36px;
  border: 0;
  border-radius: 0;
  color: var(--text-muted);
  outline-offset: -2px;
}

[role='tab'][aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}

#view-tools {
  display: flex;
  flex: 1;
  gap: var(--space-1);
  align-items: center;
  justify-content: flex-end;
  white-space: nowrap;
}

#view-tools :deep(:is(select, button)) {
  min-height: 28px;
}
</style>
