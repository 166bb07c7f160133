import { computed, onScopeDispose, ref, type Ref } from 'vue';
import { MINUTE_MS } from '../../../shared/calendar/zone';
import { closedIn, foldedScale, usableTimeline } from '../../../shared/charts/gantt/layout/closed-time';
import type { Layout } from '../../../shared/charts/gantt/layout/layout';
import type { Scene } from '../../../shared/charts/gantt/layout/scene';
import type { TimeScale } from '../../../shared/charts/gantt/layout/time-scale';
import { linksOf } from '../../../shared/charts/plan-links';
import type { Measure } from '../../../shared/charts/sketch';
import type { Plan } from '../../../shared/project/plan';
import { textWidth } from '../../charts/chart-style';
import { userLocale } from '../../format/locale';
import { useProjectStore } from '../../stores/project';
import { useViewsStore } from '../../stores/views';
import { usePalette } from '../../theme/palette';
import type { ScreenScene } from '../gantt-option';

interface Stage {
  readonly scale: Readonly<Ref<TimeScale>>;
  readonly measure: Measure;
  readonly colouring: Readonly<Ref<Scene['colouring']>>;
  /** `plan` may be that of a move in hand. */
  sceneOf(plan: Plan, layout: Layout): ScreenScene;
}

/** What the project, the theme and the clock add to a picture of a plan. */
export function useScene(plan: () => Plan): Stage {
  const projects = useProjectStore();
  const views = useViewsStore();
  const palette = usePalette();
  const timeline = computed(() => usableTimeline(projects.timeline));
  const measure: Measure = (text, weight) => textWidth(text, palette.value, weight);
  const colouring = computed(() => {
    const isPossible = { lateness: true, family: views.families.length > 0, order: linksOf(plan()).hasOrders };
    return isPossible[views.colouring] ? views.colouring : 'lateness';
  });

  const now = ref(Date.now());
  const ticking = setInterval(() => (now.value = Date.now()), MINUTE_MS);
  onScopeDispose(() => clearInterval(ticking));

  return {
    scale: computed(() => foldedScale(plan(), views.foldsClosedTime ? timeline.value : undefined)),
    measure,
    colouring,
    sceneOf: (shown, layout) => ({
      plan: shown,
      layout,
      palette: palette.value,
      measure,
      locale: userLocale(),
      closed: closedIn(layout, timeline.value),
      colouring: colouring.value,
      families: views.families,
      familyOf: ({ key }) => projects.jobsByKey.get(key)?.family,
      now: shown.zone ? now.value : undefined,
    }),
  };
}
