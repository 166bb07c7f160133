import { computed, shallowRef, watch, type Ref, type WritableComputedRef } from 'vue';
import { MINUTE_MS } from '../../../shared/calendar/zone';
import { openingWindow } from '../../../shared/charts/gantt/layout/opening-window';
import type { TimeScale } from '../../../shared/charts/gantt/layout/time-scale';
import {
  keepWithin,
  lengthOf,
  panned,
  revealing,
  wholePlan,
  withDueDates,
  zoomed,
  type TimeWindow,
} from '../../../shared/charts/gantt/layout/time-window';
import type { Plan, PlannedJob } from '../../../shared/project/plan';

/** It counts in positions of the time scale. */
export interface Viewport {
  readonly window: Readonly<Ref<TimeWindow>>;
  readonly whole: Readonly<Ref<TimeWindow>>;
  readonly shownShare: Readonly<Ref<number>>;
  /** From 0 at the plan's start to 1 at its end. */
  readonly position: WritableComputedRef<number>;
  zoom(factor: number, anchor?: number): void;
  zoomOn(jobs: readonly PlannedJob[]): void;
  pan(by: number): void;
  reveal(job: PlannedJob): void;
  fit(): void;
}

/** Shows the next few days, and follows the plan's changes, until the planner pans or zooms. */
export function useViewport(plan: () => Plan, scale: Readonly<Ref<TimeScale>>): Viewport {
  const openedAt = Date.now();
  /** In instants, which stay what they are when the folds change. */
  const chosen = shallowRef<TimeWindow | 'whole'>();
  const whole = computed(() => wholePlan(plan(), scale.value));
  const window = computed(() => {
    if (!chosen.value) return openingWindow(plan(), scale.value, openedAt);
    return chosen.value === 'whole' ? whole.value : keepWithin(scale.value.positions(chosen.value), whole.value);
  });
  const hidden = computed(() => lengthOf(whole.value) - lengthOf(window.value));
  const shortest = (): number => (plan().zone ? 10 * MINUTE_MS : Math.min(2, lengthOf(whole.value) / 4));
  const isWhole = (some: TimeWindow): boolean => lengthOf(some) >= lengthOf(whole.value) * (1 - 1e-6);

  function show(next: TimeWindow): void {
    if (next === window.value) return;
    chosen.value = isWhole(next) ? 'whole' : scale.value.instants(keepWithin(next, whole.value));
  }

  function zoomOn(jobs: readonly PlannedJob[]): void {
    if (jobs.length === 0) return;
    const work = {
      from: jobs.reduce((first, job) => Math.min(first, job.changeoverStart), Infinity),
      to: jobs.reduce((last, job) => Math.max(last, job.end), -Infinity),
    };
    // A lone job is shown among its neighbours.
    const { from, to } = withDueDates(work, jobs, scale.value, jobs.length === 1 ? 1 : 0.06);
    const spare = Math.max(0, shortest() - (to - from)) / 2;
    show({ from: from - spare, to: to + spare });
  }

  // What was looked at under another plan start is no longer what comes next.
  watch(
    () => plan().start,
    () => (chosen.value = undefined),
  );

  const pan = (by: number): void => show(panned(window.value, by));

  return {
    window,
    whole,
    shownShare: computed(() => (isWhole(window.value) ? 1 : lengthOf(window.value) / lengthOf(whole.value))),
    position: computed({
      get: () => (hidden.value > 0 ? (window.value.from - whole.value.from) / hidden.value : 0),
      set: (position) => pan(whole.value.from + position * hidden.value - window.value.from),
    }),
    zoom: (factor, anchor = (window.value.from + window.value.to) / 2) =>
      show(zoomed(window.value, factor, anchor, shortest())),
    zoomOn,
    pan,
    reveal: ({ start, end }) => show(revealing(window.value, scale.value.positions({ from: start, to: end }))),
    fit: () => (chosen.value = 'whole'),
  };
}
