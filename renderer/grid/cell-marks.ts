import type { BrokenRule } from '../../shared/project/plan';
import type { Column, Job } from '../../shared/project/project';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';
import type { SheetColumnId } from './columns';

export const BROKEN_RULES: Readonly<Record<BrokenRule, { readonly column?: Column; readonly text: string }>> = {
  release: { column: 'release', text: 'starts before its release' },
  deadline: { column: 'deadline', text: 'misses its deadline' },
  after: { column: 'after', text: 'runs before a job that it must follow' },
  pinned_start: { column: 'pinned_start', text: 'does not start at its pin' },
  changeover: { column: 'family', text: 'follows a family that it may not follow' },
  'no-idle': { text: 'makes the work centre wait' },
};

/** Why a cell is marked: it cannot be read, it keeps the project from being planned, or the plan breaks its rule. */
export function reasonForMark(job: Job, id: SheetColumnId): string | undefined {
  const fault = job.unread?.[id as Column]?.reason ?? useProblemStore().faultAt(job.key, id);
  if (fault) return fault;
  const planning = usePlanningStore();
  const rule = planning.plannedByKey.get(job.key)?.broken?.find((broken) => BROKEN_RULES[broken].column === id);
  return rule && !planning.isStale ? `In this plan, ${job.job} ${BROKEN_RULES[rule].text}.` : undefined;
}
