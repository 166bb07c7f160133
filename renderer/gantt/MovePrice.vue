<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { linksOf } from '../../shared/charts/plan-links';
import type { Move, MovePreview } from '../../shared/planning/move/preview-move';
import type { Plan, PlannedJob } from '../../shared/project/plan';
import { placeName } from '../../shared/project/work-centres';
import { countedNoun } from '../../shared/words/figures';
import { countOf, formatInstant, formatLateness } from '../format/locale';
import { formatCostChange } from '../format/plan-words';
import { useProjectStore } from '../stores/project';
import { targetOf } from './input/moves';

const props = defineProps<{
  move: Move;
  job: PlannedJob;
  present: Plan;
  preview: MovePreview | undefined;
  isDragged: boolean;
}>();
const projects = useProjectStore();

const RULES_SHOWN = 3;

const heading = computed(() => {
  const { move, job, preview } = props;
  const isPinned = projects.jobsByKey.get(job.key)?.pinned_start !== undefined;
  const target = targetOf(move);
  if (move.kind === 'reorder') {
    const machine = target ? `${placeName(target)}, ` : '';
    return `${isPinned ? 'Unpin and move' : 'Move'} ${job.job} to ${machine}place ${move.position + 1}`;
  }
  const pin = `Pin ${job.job}${target ? ` on ${placeName(target)}` : ''}`;
  return preview ? `${pin} at ${formatInstant(job.start, preview.plan.zone)}` : pin;
});

const outcome = computed(() => {
  const { job, present, preview } = props;
  if (!preview) return '';
  const { plan } = preview;
  const [dated, before] = [linksOf(plan).dated(job), linksOf(present).byKey];
  const shifted = plan.jobs.filter(({ key, start }) => key !== job.key && before.get(key)?.start !== start).length;
  return [
    dated.due !== undefined && `${dated === job ? '' : 'Order: '}${formatLateness(dated.lateness, plan.zone)}`,
    `${plan.figures.onTime} of ${countOf(plan.figures.jobs, countedNoun(plan))} on time`,
    shifted > 0 && `${countOf(shifted, 'other job')} moved`,
  ]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <strong>{{ heading }}</strong>
  <template v-if="preview">
    <p>
      <strong :class="{ late: preview.costChange > 0, good: preview.costChange < 0 }">
        Cost {{ formatCostChange(preview.costChange, preview.plan) }}
      </strong>
      · {{ outcome }}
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
