<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Move, MovePreview } from '../../shared/planning/move/preview-move';
import type { PlannedJob } from '../../shared/project/plan';
import { formatInstant, formatLateness } from '../format/locale';
import { formatCostChange } from '../format/plan-words';
import { useProjectStore } from '../stores/project';

const props = defineProps<{ move: Move; job: PlannedJob; preview: MovePreview | undefined; isDragged: boolean }>();
const projects = useProjectStore();

const RULES_SHOWN = 3;

const heading = computed(() => {
  const { move, job, preview } = props;
  const isPinned = projects.jobsByKey.get(job.key)?.pinned_start !== undefined;
  if (move.kind === 'reorder')
    return `${isPinned ? 'Unpin and move' : 'Move'} ${job.job} to place ${move.position + 1}`;
  return preview ? `Pin ${job.job} at ${formatInstant(job.start, preview.plan.zone)}` : `Pin ${job.job}`;
});
</script>

<template>
  <strong>{{ heading }}</strong>
  <template v-if="preview">
    <p>
      <strong :class="{ late: preview.costChange > 0, good: preview.costChange < 0 }">
        Cost {{ formatCostChange(preview.costChange, preview.plan) }}
      </strong>
      · {{ formatLateness(job.lateness, preview.plan.zone) }} · {{ preview.plan.figures.onTime }} of
      {{ preview.plan.figures.jobs }} jobs on time
    </p>
    <p v-for="{ key, rule, sentence } in preview.broken.slice(0, RULES_SHOWN)" :key="key + rule" class="row late">
      <TriangleAlert />{{ sentence }}
    </p>
    <p v-if="preview.broken.length > RULES_SHOWN" class="late">and {{ preview.broken.length - RULES_SHOWN }} more</p>
  </template>
  <p class="muted">
    <template v-if="!isDragged"><kbd>Enter</kbd> confirms · </template>
    <template v-else-if="move.kind === 'reorder'"><kbd>Shift</kbd> pins it here · </template>
    <kbd>Esc</kbd> cancels
  </p>
</template>
