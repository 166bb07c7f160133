import { computed, shallowRef, type Ref, type WritableComputedRef } from 'vue';
import { MINUTE_MS } from '../../../shared/calendar/zone';
import type { Instant, Plan } from '../../../shared/project/plan';
import { keepWithin, lengthOf, panned, revealing, wholePlan, zoomed, type TimeWindow } from './time-window';

export interface Viewport {
  readonly window: Readonly<Ref<TimeWindow>>;
  readonly shownShare: Readonly<Ref<number>>;
  /** From 0 at the plan's start to 1 at its end. */
  readonly position: WritableComputedRef<number>;
  zoom(factor: number, anchor?: Instant): void;
  pan(by: number): void;
  reveal(subject: TimeWindow): void;
  fit(): void;
}

/** Shows the whole plan, and follows its changes, until the planner zooms in. */
export function useViewport(plan: () => Plan): Viewport {
  const chosen = shallowRef<TimeWindow>();
  const whole = computed(() => wholePlan(plan()));
  const window = computed(() => (chosen.value ? keepWithin(chosen.value, whole.value) : whole.value));
  const hidden = computed(() => lengthOf(whole.value) - lengthOf(window.value));

  function show(next: TimeWindow): void {
    const isWhole = lengthOf(next) >= lengthOf(whole.value) * (1 - 1e-6);
    chosen.value = isWhole ? undefined : keepWithin(next, whole.value);
  }

  function zoom(factor: number, anchor = (window.value.from + window.value.to) / 2): void {
    show(zoomed(window.value, factor, anchor, plan().zone ? 10 * MINUTE_MS : Math.min(2, lengthOf(whole.value) / 4)));
  }

  const pan = (by: number): void => show(panned(window.value, by));

  return {
    window,
    shownShare: computed(() => (chosen.value ? lengthOf(window.value) / lengthOf(whole.value) : 1)),
    position: computed({
      get: () => (hidden.value > 0 ? (window.value.from - whole.value.from) / hidden.value : 0),
      set: (position) => pan(whole.value.from + position * hidden.value - window.value.from),
    }),
    zoom,
    pan,
    reveal: (subject) => show(revealing(window.value, subject)),
    fit: () => (chosen.value = undefined),
  };
}
