import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Colouring } from '../../shared/charts/gantt/layout/scene';
import type { DeviationShape } from '../deviation/deviation-option';
import { inReadingOrder } from '../format/reading-order';
import { useProjectStore } from './project';

/** How the planner last looked at each chart, and the families that charts and dialogs offer. */
export const useViewsStore = defineStore('views', () => {
  const projects = useProjectStore();
  const colouring = ref<Colouring>('lateness');
  const rowsBy = ref<'machine' | 'order'>('machine');
  const foldsClosedTime = ref(true);
  /** Until it is chosen, the size of the plan decides. */
  const deviationShape = ref<DeviationShape>();

  watch(
    () => projects.openings,
    () => {
      colouring.value = 'lateness';
      rowsBy.value = 'machine';
      foldsClosedTime.value = true;
      deviationShape.value = undefined;
    },
  );

  return {
    colouring,
    rowsBy,
    foldsClosedTime,
    deviationShape,
    families: computed(() =>
      [...new Set(projects.jobs.map((job) => job.family ?? ''))].filter(Boolean).sort(inReadingOrder),
    ),
  };
});
