import { computed, type Ref } from 'vue';
import type { Scene } from '../../../shared/charts/gantt/layout/scene';
import { linksOf } from '../../../shared/charts/plan-links';
import type { Plan, PlannedJob } from '../../../shared/project/plan';
import { useSelectionStore } from '../../stores/selection';
import { useMatches } from './use-matches';

interface Highlight {
  readonly followed: Readonly<Ref<readonly PlannedJob[]>>;
  readonly matched: Readonly<Ref<ReadonlySet<string> | undefined>>;
  readonly emphasis: Readonly<Ref<Pick<Scene, 'selected' | 'followed' | 'highlighted'>>>;
}

/** The selected jobs with the rest of their orders, and the jobs of other orders that these wait for or hold up. */
function followedJobs(plan: Plan, selectedKeys: readonly string[]): PlannedJob[] {
  const links = linksOf(plan);
  const followed = new Set<PlannedJob>();
  for (const key of selectedKeys) {
    const job = links.byKey.get(key);
    if (job && !followed.has(job)) for (const member of links.orderOf(job)) followed.add(member);
  }
  for (const job of [...followed])
    for (const linked of [...links.before(job), ...links.after(job)]) followed.add(linked);
  return [...followed];
}

/** What the grid's filter or Find matches stands out. Without either, the selected order does. */
export function useHighlight(plan: () => Plan): Highlight {
  const selection = useSelectionStore();
  const matched = useMatches();
  const followed = computed(() => followedJobs(plan(), selection.keys));
  const emphasis = computed(() => {
    const keys = new Set(followed.value.map(({ key }) => key));
    const isLinked = followed.value.some(({ order, waitsFor }) => order !== undefined || waitsFor?.length);
    return {
      selected: new Set(selection.keys),
      followed: keys,
      highlighted: matched.value ?? (isLinked ? keys : undefined),
    };
  });
  return { followed, matched, emphasis };
}
