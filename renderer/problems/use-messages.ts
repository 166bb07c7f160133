import { computed, type ComputedRef } from 'vue';
import type { Fault } from '../../shared/planning/validate/fault';
import type { Plan } from '../../shared/project/plan';
import type { Column } from '../../shared/project/project';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { formatCell } from '../../shared/tables/cells/format-cell';
import { RULE_WORDS } from '../../shared/words/rules';
import { useDialogStore } from '../stores/dialogs';
import { usePlanningStore } from '../stores/planning';
import { useProblemStore } from '../stores/problems';
import { useProjectStore } from '../stores/project';
import { promisesAmong, releasePromises, type PromiseInConflict } from './release-promises';

export interface Message {
  readonly text: string;
  /** The cell to go to, under the name `place`. */
  readonly cell?: { readonly key: string; readonly column?: Column; readonly place: string };
  readonly remedy?: { readonly label: string; readonly run: () => void };
}

function cellOf(key: string, job: string | undefined, column: Column | undefined): Message['cell'] {
  return { key, column, place: [job || 'Job without id', column && COLUMN_TITLES[column]].filter(Boolean).join(', ') };
}

function faultMessage({ key, job, column, message, kind }: Fault): Message {
  const setDueDates = { label: 'Set due dates…', run: (): void => useDialogStore().open('due-dates') };
  return {
    text: message,
    cell: key ? cellOf(key, job, column) : undefined,
    remedy: kind === 'no-due-dates' ? setDueDates : undefined,
  };
}

function release(promises: readonly PromiseInConflict[]): void {
  useProjectStore().edit('turning a promise into a due date', releasePromises(promises));
  void usePlanningStore().start();
}

function promiseMessages({ promisesInConflict = [] }: Plan): Message[] {
  if (promisesInConflict.length === 0) return [];
  const { jobs, notation } = useProjectStore();
  const promises = promisesAmong(jobs, promisesInConflict);
  const each = promises.map((promise): Message => {
    const [job] = promise.jobs;
    return {
      text: `The date promised for ${promise.name}, ${formatCell(job, 'deadline', notation)}, is in conflict.`,
      cell: cellOf(job.key, job.job, 'deadline'),
      remedy: { label: 'Make it a due date and plan again', run: () => release([promise]) },
    };
  });
  const all = { label: 'Make them all due dates and plan again', run: (): void => release(promises) };
  return promises.length > 1 ? [{ text: `${promises.length} promises are in conflict.`, remedy: all }, ...each] : each;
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
      problems: [
        ...store.faults.map(faultMessage),
        ...(plan ? [...promiseMessages(plan), ...conflictMessages(plan)] : []),
      ],
      notices: [...new Set([...store.importNotices, ...(plan?.notices ?? [])])],
    };
  });
}
