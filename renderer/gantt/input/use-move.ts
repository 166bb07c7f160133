import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import { previewMove, type Move, type MovePreview } from '../../../shared/planning/move/preview-move';
import type { PlannedJob } from '../../../shared/project/plan';
import { useNoticeStore } from '../../stores/notices';
import { usePlanningStore } from '../../stores/planning';
import { useProjectStore } from '../../stores/project';

/** A move by hand, which is priced at each step and changes the project only when it is confirmed. */
export interface HandMove {
  readonly move: Readonly<Ref<Move | undefined>>;
  readonly preview: Readonly<Ref<MovePreview | undefined>>;
  /** Whether the job may be moved now. If not, the planner is told why. */
  allows(job: PlannedJob): boolean;
  propose(move: Move): void;
  confirm(): void;
  cancel(): void;
  togglePin(job: PlannedJob): void;
}

/** With more jobs, a move is priced only once the hand rests, so that the bar keeps up with it. */
const JOBS_PRICED_AT_ONCE = 1000;
const REST_MILLISECONDS = 150;
const VERBS = { reorder: 'moving', pin: 'pinning', unpin: 'unpinning' };
const UNPLANNABLE = 'Some jobs cannot be planned as they are. Press Plan to see which.';

export function useMove(): HandMove {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const notices = useNoticeStore();
  const move = shallowRef<Move>();
  const priced = shallowRef<Move>();
  const preview = computed(() => priced.value && previewMove(projects.project, priced.value));
  let rest: ReturnType<typeof setTimeout> | undefined;

  function allows(job: PlannedJob): boolean {
    if (planning.isSolving) notices.tell('Stop planning before you move a job by hand.');
    else if (job.held === 'running') notices.tell(`${job.job} is running, so it stays first.`);
    else return true;
    return false;
  }

  function propose(next: Move): void {
    if (JSON.stringify(next) === JSON.stringify(move.value)) return;
    move.value = next;
    clearTimeout(rest);
    if (projects.project.jobs.length <= JOBS_PRICED_AT_ONCE) priced.value = next;
    else rest = setTimeout(() => (priced.value = next), REST_MILLISECONDS);
  }

  function cancel(): void {
    clearTimeout(rest);
    move.value = priced.value = undefined;
  }

  function confirm(): void {
    const confirmed = (priced.value = move.value);
    const edit = preview.value?.edit;
    cancel();
    if (!confirmed) return;
    if (!edit) return notices.tell(UNPLANNABLE);
    const name = projects.jobsByKey.get(confirmed.key)?.job;
    projects.edit(`${VERBS[confirmed.kind]} ${name}`, edit);
  }

  function togglePin(job: PlannedJob): void {
    if (!allows(job)) return;
    const isPinned = projects.jobsByKey.get(job.key)?.pinned_start !== undefined;
    propose(isPinned ? { kind: 'unpin', key: job.key } : { kind: 'pin', key: job.key, start: job.start });
    confirm();
  }

  watch([() => projects.project, () => planning.isSolving], cancel);
  onScopeDispose(cancel);
  return { move, preview, allows, propose, confirm, cancel, togglePin };
}
