import { computed, onScopeDispose, ref, type Ref } from 'vue';
import { clockFor } from '../../../shared/calendar/working-clock';
import { DAY_MS, MINUTE_MS } from '../../../shared/calendar/zone';
import { timelineFaults } from '../../../shared/planning/validate/timeline-faults';
import { useProjectStore } from '../../stores/project';
import { useSelectionStore } from '../../stores/selection';
import { useViewsStore } from '../../stores/views';
import { usePalette } from '../../theme/palette';
import type { Scene } from './scene';

type PlanPart = Pick<Scene, 'layout' | 'zone' | 'current' | 'ghost'>;

/** Closed hours are left out once a day is narrower than this. */
const LEAST_DAY_PIXELS = 2;

/** Adds what the project, the selection and the clock know to the part of the scene that comes from the plan. */
export function useScene(planPart: () => PlanPart): Readonly<Ref<Scene>> {
  const projects = useProjectStore();
  const selection = useSelectionStore();
  const views = useViewsStore();
  const palette = usePalette();
  const selected = computed(() => new Set(selection.keys));
  const usableTimeline = computed(() =>
    projects.timeline.kind === 'dated' && timelineFaults(projects.timeline).length === 0
      ? projects.timeline
      : undefined,
  );

  const now = ref(Date.now());
  const ticking = setInterval(() => (now.value = Date.now()), MINUTE_MS);
  onScopeDispose(() => clearInterval(ticking));

  return computed(() => {
    const part = planPart();
    const { window, timePerPixel } = part.layout;
    const shaded = part.zone && DAY_MS / timePerPixel >= LEAST_DAY_PIXELS ? usableTimeline.value : undefined;
    const colouring = views.families.length > 0 ? views.colouring : 'lateness';
    return {
      ...part,
      palette: palette.value,
      colouring,
      families: views.families,
      familyOf: ({ key }) => projects.jobsByKey.get(key)?.family,
      closed: (machine) => (shaded ? clockFor(shaded, machine).closedPeriods(window.from, window.to) : []),
      selected: selected.value,
      now: part.zone ? now.value : undefined,
    };
  });
}
