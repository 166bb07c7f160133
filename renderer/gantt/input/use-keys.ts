import { nearestJob } from '../../../shared/charts/gantt/layout/layout';
import type { RowSubject } from '../../../shared/charts/gantt/layout/rows';
import { lengthOf } from '../../../shared/charts/gantt/layout/time-window';
import { linksOf } from '../../../shared/charts/plan-links';
import type { PlannedJob } from '../../../shared/project/plan';
import { useNoticeStore } from '../../stores/notices';
import { useSelectionStore } from '../../stores/selection';
import type { GanttControls } from './controls';
import { destination, machineAt, pinNear, pinStep, reorderAt, targetOf } from './moves';

export const ZOOM_STEP = 1.6;

/** Returns the chart's `keydown` listener. `letGo` ends a drag, and says whether there was one. */
export function useKeys(controls: GanttControls, letGo: () => boolean): (event: KeyboardEvent) => void {
  const { layout, plan, machines, viewport, hand } = controls;
  const selection = useSelectionStore();
  const notices = useNoticeStore();
  const current = (): PlannedJob | undefined => linksOf(plan()).byKey.get(selection.current ?? '');
  const rowOf = (job: PlannedJob): readonly PlannedJob[] => layout.value.rows.list[layout.value.rows.indexOf(job)].jobs;
  const middleOf = ({ start, end }: PlannedJob): number => (start + end) / 2;
  /** Where the move in hand has taken the job so far. */
  const machineOf = (job: PlannedJob): RowSubject => machineAt(machines.value, targetOf(hand.move.value) ?? job);

  /** With no job selected yet, every step leads to the first. */
  function goTo(target: (job: PlannedJob) => PlannedJob | undefined): void {
    hand.cancel();
    const job = current();
    const next = job ? target(job) : layout.value.rows.list.find((row) => row.jobs.length > 0)?.jobs[0];
    if (next) selection.select([next.key]);
  }

  function inNextRow(job: PlannedJob, direction: number): PlannedJob | undefined {
    const rows = layout.value.rows.list.filter((row) => row.jobs.length > 0);
    const own = rowOf(job);
    const row = rows[rows.findIndex(({ jobs }) => jobs === own) + direction];
    return row && nearestJob(row.jobs, ({ start, end }) => Math.max(start - middleOf(job), middleOf(job) - end, 0));
  }

  function reorder(job: PlannedJob, direction: number): void {
    const [move, machine] = [hand.move.value, machineOf(job)];
    if (machine.isUnlimited) return shift(job, direction);
    const to = destination(job, machine);
    const present = to
      ? machine.jobs.filter((other) => middleOf(other) < middleOf(job)).length
      : machine.jobs.indexOf(job);
    const position = (move?.kind === 'reorder' ? move.position : present) + direction;
    if (position >= 0 && position < machine.jobs.length + (to ? 1 : 0))
      hand.propose({ kind: 'reorder', key: job.key, position, to });
  }

  function shift(job: PlannedJob, direction: number): void {
    const [move, { scale, timePerPixel }] = [hand.move.value, layout.value];
    const step = pinStep(timePerPixel, !!plan().zone);
    const stepped = (move?.kind === 'pin' ? move.start : job.start) + direction * step;
    const [fold] = scale.foldsIn({ from: stepped, to: stepped });
    const start = !fold ? stepped : direction > 0 ? fold.to : fold.from - step;
    hand.propose(pinNear(job, machineOf(job), start, step, plan().start));
  }

  /** To the next machine that can run the job, at about the same time. */
  function changeMachine(job: PlannedJob, direction: number): void {
    const [all, move] = [direction > 0 ? machines.value : [...machines.value].reverse(), hand.move.value];
    const beyond = all.slice(all.indexOf(machineOf(job)) + 1);
    const next = beyond.find((machine) => hand.whyNot(job, machine) === undefined);
    const start = move?.kind === 'pin' ? move.start : job.held === 'pinned' ? job.start : undefined;
    if (next && start !== undefined) hand.propose({ kind: 'pin', key: job.key, start, to: destination(job, next) });
    else if (next) hand.propose(reorderAt(job, next, middleOf(job)));
    else if (beyond.length > 0) notices.tell(hand.whyNot(job, beyond[0]) ?? '');
  }

  function sideways({ altKey, shiftKey }: KeyboardEvent, direction: number): void {
    const job = current();
    if (!job || (!altKey && !shiftKey)) goTo((from) => rowOf(from)[rowOf(from).indexOf(from) + direction]);
    else if (hand.allows(job)) (altKey ? reorder : shift)(job, direction);
  }

  function upOrDown({ altKey }: KeyboardEvent, direction: number): void {
    const job = current();
    if (!job || !altKey) goTo((from) => inNextRow(from, direction));
    else if (hand.allows(job)) changeMachine(job, direction);
  }

  function zoom(factor: number): void {
    const job = current();
    viewport.zoom(factor, job && layout.value.shows(job.start) ? layout.value.scale.positionOf(job.start) : undefined);
  }

  function togglePin(): void {
    const job = current();
    if (job) hand.togglePin(job);
  }

  const actions: Record<string, ((event: KeyboardEvent) => void) | undefined> = {
    arrowleft: (event) => sideways(event, -1),
    arrowright: (event) => sideways(event, 1),
    arrowup: (event) => upOrDown(event, -1),
    arrowdown: (event) => upOrDown(event, 1),
    home: () => goTo((job) => rowOf(job)[0]),
    end: () => goTo((job) => rowOf(job).at(-1)),
    ',': () => goTo((job) => linksOf(plan()).before(job).at(-1)),
    '.': () => goTo((job) => linksOf(plan()).after(job).at(0)),
    pageup: () => viewport.pan(-0.8 * lengthOf(viewport.window.value)),
    pagedown: () => viewport.pan(0.8 * lengthOf(viewport.window.value)),
    enter: hand.confirm,
    escape: () => letGo() || selection.clear(),
    '+': () => zoom(ZOOM_STEP),
    '=': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
    '0': viewport.fit,
    z: controls.zoomOnSelection,
    p: togglePin,
  };

  return (event) => {
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action(event);
  };
}
