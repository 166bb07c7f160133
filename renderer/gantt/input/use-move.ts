import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import type { RowSubject } from '../../../shared/charts/gantt/layout/rows';
import { whyNotOn } from '../../../shared/planning/move/why-not-on';
import { previewMove, type Move, type MovePreview } from '../../../shared/planning/move/preview-move';
import type { PlannedJob } from '../../../shared/project/plan';
import { useNoticeStore } from '../../stores/notices';
import { usePlanningStore } from '../../stores/planning';
import { useProjectStore } from '../../stores/project';
import { destination } from './moves';

/** A move by hand, which is priced at each step and changes the project only when it is confirmed. */
export interface HandMove {
  readonly move: Readonly<Ref<Move | undefined>>;
  readonly preview: Readonly<Ref<MovePreview | undefined>>;
  /** Whether the job may be moved now. If not, the planner is told why. */
  allows(job: PlannedJob): boolean;
  /** Why a row's machine cannot run the job. */
  whyNot(job: PlannedJob, machine: RowSubject): string | undefined;
  propose(move: Move): void;
  confirm(): void;
  cancel(): void;
  togglePin(job: PlannedJob): void;
}

/** With more jobs, a move is priced on the worker, and only once the hand rests, so that the bar keeps up with it. */
const JOBS_PRICED_AT_ONCE = 1000;
const REST_MILLISECONDS = 150;
const VERBS = { reorder: 'moving', pin: 'pinning', unpin: 'unpinning' };
const UNPLANNABLE = 'Some jobs cannot be planned as they are. Press Plan to see which.';

export function useMove(): HandMove {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const notices = useNoticeStore();
  const move = shallowRef<Move>();
  const priced = shallowRef<{ readonly move: Move; readonly preview: MovePreview | undefined }>();
  const preview = computed(() => priced.value?.preview);
  let rest: ReturnType<typeof setTimeout> | undefined;

  function allows(job: PlannedJob): boolean {
    if (planning.isSolving) notices.tell('Stop planning before you move a job by hand.');
    else if (job.held === 'running') notices.tell(`${job.job} is running, so it stays first.`);
    else return true;
    return false;
  }

  // Asked for every row at each step of a drag.
  const reasons = computed(() => ({ project: projects.project, known: new Map<string, string | undefined>() }));

  function whyNot(job: PlannedJob, machine: RowSubject): string | undefined {
    const [{ project, known }, place, question] = [
      reasons.value,
      destination(job, machine),
      `${job.key} ${machine.name}`,
    ];
    if (place && !known.has(question)) known.set(question, whyNotOn(project, job.key, place));
    return place && known.get(question);
  }

  async function priceOnWorker(wanted: Move): Promise<MovePreview | undefined> {
    const answer = await planning.ask('previewMove', {}, wanted);
    if (move.value === wanted) priced.value = { move: wanted, preview: answer };
    return answer;
  }

  function propose(next: Move): void {
    if (JSON.stringify(next) === JSON.stringify(move.value)) return;
    move.value = next;
    clearTimeout(rest);
    if (projects.jobs.length <= JOBS_PRICED_AT_ONCE)
      priced.value = { move: next, preview: previewMove(projects.project, next) };
    else rest = setTimeout(() => priceOnWorker(next).catch(notices.fail), REST_MILLISECONDS);
  }

  function cancel(): void {
    clearTimeout(rest);
    move.value = priced.value = undefined;
  }

  function confirm(): void {
    const [confirmed, known, { project }] = [move.value, priced.value, projects];
    cancel();
    if (!confirmed) return;
    const apply = (price: MovePreview | undefined): void => {
      if (projects.project !== project || planning.isSolving)
        return notices.tell('The plan changed meanwhile, so the job was not moved.');
      if (!price) return notices.tell(UNPLANNABLE);
      projects.edit(`${VERBS[confirmed.kind]} ${projects.jobsByKey.get(confirmed.key)?.job}`, price.edit);
    };
    if (known?.move === confirmed) apply(known.preview);
    else priceOnWorker(confirmed).then(apply, notices.fail);
  }

  function togglePin(job: PlannedJob): void {
    if (!allows(job)) return;
    const isPinned = projects.jobsByKey.get(job.key)?.pinned_start !== undefined;
    propose(isPinned ? { kind: 'unpin', key: job.key } : { kind: 'pin', key: job.key, start: job.start });
    confirm();
  }

  watch([() => projects.project, () => planning.isSolving], cancel);
  onScopeDispose(cancel);
  return { move, preview, allows, whyNot, propose, confirm, cancel, togglePin };
}
