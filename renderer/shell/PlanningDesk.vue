<script setup lang="ts">
import PaneSplitter from '../controls/PaneSplitter.vue';
import ConvergenceChart from '../convergence/ConvergenceChart.vue';
import JobGrid from '../grid/JobGrid.vue';
import JobInspector from '../inspector/JobInspector.vue';
import { useLayoutStore } from '../stores/layout';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import PlanViews from '../views/PlanViews.vue';
import AppToolbar from './AppToolbar.vue';
import KeyFigures from './KeyFigures.vue';
import PlanningTools from './PlanningTools.vue';

const projects = useProjectStore();
const planning = usePlanningStore();
const layout = useLayoutStore();
</script>

<template>
  <div class="desk">
    <header data-pane="toolbar">
      <h1 class="visually-hidden">{{ projects.project.name }}</h1>
      <AppToolbar />
      <div class="row figures">
        <KeyFigures />
        <div v-if="planning.isSolving" class="convergence"><ConvergenceChart /></div>
        <PlanningTools v-else />
      </div>
    </header>
    <div class="panes">
      <main>
        <JobGrid v-show="!layout.isViewMaximised" class="pane jobs" data-pane="grid" />
        <PaneSplitter
          v-show="!layout.isViewMaximised"
          v-model="layout.viewShare"
          label="Height of the charts"
          orientation="horizontal"
          :min="20"
          :max="80"
        />
        <div class="pane" data-pane="views" :style="{ height: `${layout.isViewMaximised ? 100 : layout.viewShare}%` }">
          <PlanViews />
        </div>
      </main>
      <PaneSplitter
        v-model="layout.inspectorShare"
        label="Width of the inspector"
        orientation="vertical"
        :min="12"
        :max="45"
      />
      <aside
        class="pane"
        aria-label="Inspector"
        data-pane="inspector"
        tabindex="-1"
        :style="{ width: `${layout.inspectorShare}%` }"
      >
        <JobInspector />
      </aside>
    </div>
  </div>
</template>

<style scoped>
.desk {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.figures {
  height: 54px;
  padding: 0 var(--space-2) 0 var(--space-4);
}

.convergence {
  width: 180px;
  height: 44px;
}

.panes {
  display: flex;
  flex: 1;
  min-height: 0;
  padding: var(--space-2);
}

main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.pane {
  flex: none;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

.pane.jobs {
  flex: 1;
  min-height: 0;
}

aside {
  min-width: 240px;
}
</style>
