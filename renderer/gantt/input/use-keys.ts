import type { PlannedJob } from '../../../shared/project/plan';
import { useSelectionStore } from '../../stores/selection';
import { nearestJob } from '../layout/layout';
import { pinNear, pinStep } from './moves';
import { lengthOf } from '../layout/time-window';
import type { GanttControls } from './use-pointer';

export const ZOOM_STEP = 1.6;

/** Returns the chart's `keydown` listener. */
export function useKeys(
  { layout, plan, viewport, hand }: GanttControls,
  current: () => PlannedJob | undefined,
): (event: KeyboardEvent) => void {
  const selection = useSelectionStore();
  const queueOf = (job: PlannedJob): readonly PlannedJob[] => layout.value.rows[layout.value.rowOf(job)].jobs;

  /** With no job selected yet, every step leads to the first. */
  function goTo(target: (job: PlannedJob) => PlannedJob | undefined): void {
    hand.cancel();
    const job = current();
    const next = job ? target(job) : layout.value.rows.find((row) => row.jobs.length > 0)?.jobs[0];
    if (next) selection.select([next.key]);
  }

  function inNextRow(job: PlannedJob, direction: number): PlannedJob | undefined {
    const rows = layout.value.rows.filter((row) => row.jobs.length > 0);
    const row = rows[rows.findIndex(({ machine }) => machine === job.machine) + direction];
    return row && nearestJob(row.jobs, (job.start + job.end) / 2);
  }

  function reorder(job: PlannedJob, direction: number): void {
    const [move, queue] = [hand.move.value, queueOf(job)];
    const position = (move?.kind === 'reorder' ? move.position : queue.indexOf(job)) + direction;
    if (position >= 0 && position < queue.length) hand.propose({ kind: 'reorder', key: job.key, position });
  }

  function shift(job: PlannedJob, direction: number): void {
    const move = hand.move.value;
    const step = pinStep(layout.value.timePerPixel, !!plan().zone);
    hand.propose(pinNear(job, (move?.kind === 'pin' ? move.start : job.start) + direction * step, step, plan().start));
  }

  function sideways({ altKey, shiftKey }: KeyboardEvent, direction: number): void {
    const job = current();
    if (!job || (!altKey && !shiftKey)) goTo((from) => queueOf(from)[queueOf(from).indexOf(from) + direction]);
    else if (hand.allows(job)) (altKey ? reorder : shift)(job, direction);
  }

  function zoom(factor: number): void {
    const job = current();
    viewport.zoom(factor, job && layout.value.shows(job.start) ? job.start : undefined);
  }

  function togglePin(): void {
    const job = current();
    if (job) hand.togglePin(job);
  }

  const actions: Record<string, ((event: KeyboardEvent) => void) | undefined> = {
    ArrowLeft: (event) => sideways(event, -1),
    ArrowRight: (event) => sideways(event, 1),
    ArrowUp: () => goTo((job) => inNextRow(job, -1)),
    ArrowDown: () => goTo((job) => inNextRow(job, 1)),
    Home: () => goTo((job) => queueOf(job)[0]),
    End: () => goTo((job) => queueOf(job).at(-1)),
    PageUp: () => viewport.pan(-0.8 * lengthOf(viewport.window.value)),
    PageDown: () => viewport.pan(0.8 * lengthOf(viewport.window.value)),
    Enter: hand.confirm,
    Escape: hand.cancel,
    '+': () => zoom(ZOOM_STEP),
    '=': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
    '0': viewport.fit,
    p: togglePin,
    P: togglePin,
  };

  return (event) => {
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action(event);
  };
}
