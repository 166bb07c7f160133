import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Lifted } from '../../../shared/charts/gantt/layout/scene';
import type { PlannedJob } from '../../../shared/project/plan';
import { useNoticeStore } from '../../stores/notices';
import { useSelectionStore } from '../../stores/selection';
import type { GanttControls } from './controls';
import { machineAt, pinNear, pinStep, reorderAt } from './moves';

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Drag {
  readonly job: PlannedJob;
  readonly ghost: NonNullable<Lifted['ghost']>;
  /** Why the machine under the pointer cannot run the job. */
  readonly refusal?: string;
}

interface Pointer {
  readonly hovered: Readonly<Ref<PlannedJob | undefined>>;
  readonly resting: Readonly<Ref<Point | undefined>>;
  readonly drag: Readonly<Ref<Drag | undefined>>;
  readonly listeners: Readonly<Record<string, (event: never) => void>>;
  letGo(): void;
}

interface Grip extends Point {
  readonly position: number;
  /** Without a job, the grip pans the chart. */
  readonly job?: PlannedJob;
  hasMoved: boolean;
}

const DRAG_PIXELS = 4;
const EDGE_PIXELS = 16;
/** A hand that strays this little into a machine that refuses the job still means the job's own. */
const SLIP_PIXELS = 14;

const chartOf = (event: Event): HTMLElement => event.currentTarget as HTMLElement;

function pointOf(event: MouseEvent): Point {
  const { left, top } = chartOf(event).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

export function usePointer({ layout, plan, machines, viewport, hand }: GanttControls): Pointer {
  const selection = useSelectionStore();
  const notices = useNoticeStore();
  const resting = shallowRef<Point>();
  const drag = shallowRef<Drag>();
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
    grip = { x, y, position: layout.value.positionAt(x), job, hasMoved: false };
    chartOf(event).setPointerCapture(event.pointerId);
    if (job) selection.select([job.key]);
  }

  function scrollAtEdges(event: PointerEvent): void {
    const [{ x, y }, { left, size, timePerPixel, axisHeight, bottom }] = [pointOf(event), layout.value];
    if (x < left + EDGE_PIXELS) viewport.pan(-EDGE_PIXELS * timePerPixel);
    if (x > size.width - EDGE_PIXELS) viewport.pan(EDGE_PIXELS * timePerPixel);
    if (y < axisHeight || y > bottom) chartOf(event).scrollBy(0, Math.sign(y - axisHeight) * EDGE_PIXELS);
  }

  function carry(job: PlannedJob, grabbed: Grip, { x, y }: Point, pins: boolean): void {
    const { rows, scale, timePerPixel } = layout.value;
    const pointed = layout.value.rowAt(y);
    const isSlip = Math.abs(y - grabbed.y) < SLIP_PIXELS && hand.whyNot(job, rows.list[pointed].subject) !== undefined;
    const row = rows.isByOrder || isSlip ? rows.indexOf(job) : pointed;
    const machine = rows.isByOrder ? machineAt(machines.value, job) : rows.list[row].subject;
    const by = layout.value.positionAt(x) - grabbed.position;
    const [from, to] = [job.start, job.end].map((instant) => scale.instantAt(scale.positionOf(instant) + by));
    const refusal = hand.whyNot(job, machine);
    drag.value = { job, ghost: { from, to, row }, refusal };
    if (refusal !== undefined) return hand.cancel();
    hand.propose(
      pins || job.held === 'pinned' || machine.isUnlimited
        ? pinNear(job, machine, from, pinStep(timePerPixel, !!plan().zone), plan().start)
        : reorderAt(job, machine, layout.value.instantAt(x)),
    );
  }

  function pointermove(event: PointerEvent): void {
    const point = pointOf(event);
    resting.value = grip ? undefined : point;
    if (!grip || (!grip.hasMoved && Math.hypot(point.x - grip.x, point.y - grip.y) < DRAG_PIXELS)) return;
    if (!grip.hasMoved && grip.job && !hand.allows(grip.job)) return letGo();
    grip.hasMoved = true;
    if (!grip.job) return viewport.pan(grip.position - layout.value.positionAt(point.x));
    scrollAtEdges(event);
    carry(grip.job, grip, point, event.shiftKey);
  }

  function letGo(): void {
    grip = drag.value = undefined;
    hand.cancel();
  }

  function drop({ job, refusal }: Drag): void {
    const move = hand.move.value;
    const isInPlace =
      move?.kind === 'reorder' && !move.to && machineAt(machines.value, job).jobs[move.position] === job;
    if (refusal !== undefined) notices.tell(refusal);
    else if (!isInPlace) hand.confirm();
  }

  /** A row's name selects its jobs, and the background selects nothing. */
  function click({ x, y }: Point): void {
    const { left, axisHeight, bottom, rows } = layout.value;
    if (y < axisHeight || y > bottom) return;
    const jobs = x < left ? rows.list[layout.value.rowAt(y)].subject.jobs : [];
    selection.select(
      jobs.map(({ key }) => key),
      (rows.isByOrder ? jobs.at(-1) : jobs.find((job) => layout.value.shows(job.start, job.end)))?.key,
    );
  }

  function pointerup(): void {
    if (drag.value) drop(drag.value);
    else if (grip && !grip.job && !grip.hasMoved) click(grip);
    letGo();
  }

  function wheel(event: WheelEvent): void {
    const { x } = pointOf(event);
    // Over the names, the wheel scrolls the rows.
    if (x < layout.value.left) return;
    event.preventDefault();
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (isSideways) viewport.pan((event.deltaX || event.deltaY) * layout.value.timePerPixel);
    else viewport.zoom(Math.exp(-event.deltaY / 400), layout.value.positionAt(x));
  }

  // The job in hand belongs to the plan that it was lifted from.
  watch(plan, () => drag.value && letGo());

  return {
    hovered: computed(() => resting.value && layout.value.jobAt(resting.value.x, resting.value.y)),
    resting,
    drag,
    letGo,
    listeners: {
      pointerdown,
      pointermove,
      pointerup,
      wheel,
      pointercancel: letGo,
      blur: letGo,
      pointerleave: (): void => (resting.value = undefined),
    },
  };
}
