import { instantToMoment } from '../../calendar/moments';
import { clockFor } from '../../calendar/working-clock';
import { MINUTE_MS } from '../../calendar/zone';
import type { Edit } from '../../project/edit';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Moment, ShopWithPlan, Timeline } from '../../project/project';
import { isStale } from '../../project/fingerprint';
import { compileWithPin } from '../compile/compile-shop';
import { commonScale, difference } from '../../project/exact-numbers';
import { plannedTiming } from '../compile/present-sequences';
import { type Queue, withJobs } from '../compile/queue';
import { type Breach, brokenRuleSentences } from '../assemble/rule-sentences';
import { boundOf, planFromTimings, retime } from '../adjust/retime';
import { timelineFaults } from '../validate/timeline-faults';

export type Move =
  // `position` is the job's new index in its work centre's order. A pinned job loses its pin.
  | { readonly kind: 'reorder'; readonly key: string; readonly position: number }
  | { readonly kind: 'pin'; readonly key: string; readonly start: Instant }
  | { readonly kind: 'unpin'; readonly key: string };

export interface MovePreview {
  readonly plan: Plan;
  readonly costChange: number;
  readonly broken: readonly Breach[];
  readonly edit: Edit;
}

/** A dragged bar lands on a round time that the work centre can keep. One that has not moved stays exactly. */
function pinMoment(timeline: Timeline, plan: Plan, planned: PlannedJob, start: Instant): Moment {
  if (timeline.kind === 'plain') {
    const { factor } = commonScale(plan.jobs.flatMap((job) => [job.start, job.end]));
    return Math.max(0, Math.round(start * factor)) / factor;
  }
  const clock = clockFor(timeline, planned.machine);
  const rounded = start === planned.start ? start : Math.round(start / MINUTE_MS) * MINUTE_MS;
  const worked = Math.max(0, clock.workingTime(rounded));
  return instantToMoment(clock.reaches(worked + 1) ? clock.startAt(worked) : rounded, timeline.zone);
}

const orderOf = (queue: Queue): readonly number[] => queue.presentOrder ?? [...queue.jobs.keys()];

/** The planner's hand outranks the freeze, from the first place that the move touches. */
function reordered(queue: Queue, key: string, position: number): Queue {
  const order = [...orderOf(queue)];
  const from = order.findIndex((job) => queue.jobs[job].source.key === key);
  if (from < 0) return queue;
  const to = Math.max(0, Math.min(order.length - 1, position));
  order.splice(to, 0, ...order.splice(from, 1));
  const thawed = new Set(order.slice(Math.min(from, to)));
  const free = withJobs(queue, (job, index) =>
    job.hold?.kind === 'frozen' && thawed.has(index) ? { ...job, hold: undefined } : job,
  );
  return { ...free, presentOrder: order };
}

/** What a move would do, by timing the one order again. Nothing if the shop has faults or the job is not planned. */
export function previewMove(shop: ShopWithPlan, move: Move): MovePreview | undefined {
  const { plan: present, timeline } = shop;
  const { key } = move;
  const planned = present?.jobs.find((job) => job.key === key);
  if (!present || !planned || timelineFaults(timeline).length) return undefined;

  const pin = move.kind === 'pin' ? pinMoment(timeline, present, planned, move.start) : undefined;
  const compiled = compileWithPin(shop, key, pin);
  if (!compiled.ok) return undefined;
  const moved = compiled.queues.findIndex(({ jobs }) => jobs.some(({ source }) => source.key === key));
  if (moved < 0) return undefined;

  const isFresh = !isStale(shop, present);
  const queues = compiled.queues.map((queue) =>
    move.kind === 'reorder' ? reordered(queue, key, move.position) : queue,
  );
  const timings = queues.map((queue, index) =>
    isFresh && index !== moved ? plannedTiming(queue, present) : retime(queue, orderOf(queue)),
  );
  // The old bound stays true as long as the move lifts no rule.
  const liftsNoRule = isFresh && planned.held !== 'pinned' && !present.jobs.some(({ held }) => held === 'frozen');
  const plan = planFromTimings({ ...compiled, queues }, timings, liftsNoRule ? boundOf(present) : undefined);
  const edits: Edit[] = [
    { kind: 'set-cells', cells: [{ key, column: 'pinned_start', value: pin }] },
    { kind: 'adopt-plan', plan },
  ];
  return {
    plan,
    costChange: difference(plan.cost, present.cost),
    broken: brokenRuleSentences(queues, plan.jobs),
    edit: { kind: 'batch', edits },
  };
}
