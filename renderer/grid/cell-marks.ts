import type { Column, Job } from '../../shared/project/project';
import { RULE_WORDS } from '../../shared/words/rules';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';
import type { SheetColumnId } from './columns';

/** Why a cell is marked: it cannot be read, it keeps the project from being planned, or the plan breaks its rule. */
export function reasonForMark(job: Job, id: SheetColumnId): string | undefined {
  const fault = job.unread?.[id as Column]?.reason ?? useProblemStore().faultAt(job.key, id);
  if (fault) return fault;
  const planning = usePlanningStore();
  const rule = planning.plannedByKey.get(job.key)?.broken?.find((broken) => RULE_WORDS[broken].column === id);
  return rule && !planning.isStale ? `In this plan, ${job.job} ${RULE_WORDS[rule].text}.` : undefined;
}
