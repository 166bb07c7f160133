import { computed, type ComputedRef } from 'vue';
import type { Fault } from '../../shared/planning/validate/fault';
import type { Plan } from '../../shared/project/plan';
import type { Column } from '../../shared/project/project';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { RULE_WORDS } from '../../shared/words/rules';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';

export interface Message {
  readonly text: string;
  /** The cell to go to, under the name `place`. */
  readonly cell?: { readonly key: string; readonly column?: Column; readonly place: string };
  readonly offersDueDates?: boolean;
}

function cellOf(key: string, job: string | undefined, column: Column | undefined): Message['cell'] {
  return { key, column, place: [job || 'Job without id', column && COLUMN_TITLES[column]].filter(Boolean).join(', ') };
}

function faultMessage({ key, job, column, message, kind }: Fault): Message {
  return { text: message, cell: key ? cellOf(key, job, column) : undefined, offersDueDates: kind === 'no-due-dates' };
}

function conflictMessages({ verdict, jobs }: Plan): Message[] {
  const causes = 'conflict' in verdict ? verdict.conflict.map((text) => ({ text })) : [];
  const breaches = jobs.flatMap(({ key, job, broken }) =>
    (broken ?? []).map((rule) => ({
      text: `In the plan shown, ${job} ${RULE_WORDS[rule].text}.`,
      cell: cellOf(key, job, RULE_WORDS[rule].column),
    })),
  );
  return [...causes, ...breaches];
}

/** Problems stand in the way of a plan that obeys every rule; notices do not. */
export function useMessages(): ComputedRef<{ problems: Message[]; notices: readonly string[] }> {
  const store = useProblemStore();
  const planning = usePlanningStore();
  return computed(() => {
    const plan = planning.isStale ? undefined : planning.plan;
    return {
      problems: [...store.faults.map(faultMessage), ...(plan ? conflictMessages(plan) : [])],
      notices: [...new Set([...store.importNotices, ...(plan?.notices ?? [])])],
    };
  });
}
