import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Instant, PlannedJob } from '../../../shared/project/plan';
import { useSelectionStore } from '../../stores/selection';
import type { Layout } from '../layout/layout';
import { pinNear, pinStep, reorderAt } from './moves';
import type { TimeWindow } from '../layout/time-window';
import type { HandMove } from './use-move';
import type { Viewport } from '../layout/use-viewport';

export interface GanttControls {
  /** Of the plan as it stands, without the move in hand. */
  readonly layout: Readonly<Ref<Layout>>;
  readonly plan: () => { readonly start: Instant; readonly zone?: string };
  readonly viewport: Viewport;
  readonly hand: HandMove;
}

interface Pointer {
  readonly hovered: Readonly<Ref<PlannedJob | undefined>>;
  readonly resting: Readonly<Ref<{ x: number } | undefined>>;
  readonly ghost: Readonly<Ref<TimeWindow | undefined>>;
  readonly listeners: Readonly<Record<string, (event: never) => void>>;
}

interface Grip {
  readonly x: number;
  readonly instant: Instant;
  /** Without a job, the grip pans the chart. */
  readonly job?: PlannedJob;
  hasMoved: boolean;
}

const DRAG_PIXELS = 4;
const EDGE_PIXELS = 16;

function pointOf(event: MouseEvent): { x: number; y: number } {
  const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

export function usePointer({ layout, plan, viewport, hand }: GanttControls): Pointer {
  const selection = useSelectionStore();
  const resting = shallowRef<{ x: number; y: number }>();
  const ghost = shallowRef<TimeWindow>();
  let grip: Grip | undefined;

  function toggleSelection({ key }: PlannedJob): void {
    if (selection.keys.includes(key)) selection.select(selection.keys.filter((other) => other !== key));
    else selection.select([...selection.keys, key], key);
  }

  function pointerdown(event: PointerEvent): void {
    const { x, y } = pointOf(event);
    const isOnScrollBar = x >= layout.value.size.width;
    if (event.button !== 0 || isOnScrollBar) return;
    hand.cancel();
    const job = layout.value.jobAt(x, y);
    if (job && (event.ctrlKey || event.metaKey)) return toggleSelection(job);
    grip = { x, instant: layout.value.instantAt(x), job, hasMoved: false };
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    if (job) selection.select([job.key]);
  }

  function drag(job: PlannedJob, grabbed: Instant, x: number, pins: boolean): void {
    const { left, size, timePerPixel, rows } = layout.value;
    if (x < left + EDGE_PIXELS) viewport.pan(-EDGE_PIXELS * timePerPixel);
    if (x > size.width - EDGE_PIXELS) viewport.pan(EDGE_PIXELS * timePerPixel);
    const pointer = layout.value.instantAt(x);
    const start = job.start + pointer - grabbed;
    ghost.value = { from: start, to: start + job.end - job.start };
    hand.propose(
      pins || job.held === 'pinned'
        ? pinNear(job, start, pinStep(timePerPixel, !!plan().zone), plan().start)
        : reorderAt(job, rows[layout.value.rowOf(job)].jobs, pointer),
    );
  }

  function pointermove(event: PointerEvent): void {
    const point = pointOf(event);
    resting.value = grip ? undefined : point;
    if (!grip || (!grip.hasMoved && Math.abs(point.x - grip.x) < DRAG_PIXELS)) return;
    if (!grip.hasMoved && grip.job && !hand.allows(grip.job)) return letGo();
    grip.hasMoved = true;
    if (grip.job) drag(grip.job, grip.instant, point.x, event.shiftKey);
    else viewport.pan(grip.instant - layout.value.instantAt(point.x));
  }

  function letGo(): void {
    grip = ghost.value = undefined;
  }

  function pointerup(): void {
    const [move, job] = [hand.move.value, grip?.job];
    const queue = job && layout.value.rows[layout.value.rowOf(job)].jobs;
    if (move?.kind === 'reorder' && queue?.[move.position] === job) hand.cancel();
    else if (grip?.hasMoved) hand.confirm();
    letGo();
  }

  function wheel(event: WheelEvent): void {
    const { x } = pointOf(event);
    // Over the names, the wheel scrolls the rows.
    if (x < layout.value.left) return;
    event.preventDefault();
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (isSideways) viewport.pan((event.deltaX || event.deltaY) * layout.value.timePerPixel);
    else viewport.zoom(Math.exp(-event.deltaY / 400), layout.value.instantAt(x));
  }

  // Escape cancels the move while the button is still down.
  watch(hand.move, (move) => !move && ghost.value && letGo(), { flush: 'sync' });

  return {
    hovered: computed(() => resting.value && layout.value.jobAt(resting.value.x, resting.value.y)),
    resting,
    ghost,
    listeners: {
      pointerdown,
      pointermove,
      pointerup,
      wheel,
      pointercancel: (): void => hand.cancel(),
      pointerleave: (): void => (resting.value = undefined),
    },
  };
}
