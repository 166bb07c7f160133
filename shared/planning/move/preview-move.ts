import { instantToMoment } from '../../calendar/moments';
import { clockFor } from '../../calendar/working-clock';
import { MINUTE_MS } from '../../calendar/zone';
import { algorithmsFor } from '../../engine/algorithms';
import type { Sequences } from '../../engine/outcome';
import { withField } from '../../project/cell-value';
import type { Edit } from '../../project/edits/edit';
import { commonScale, difference } from '../../project/exact-numbers';
import { isStale } from '../../project/fingerprint';
import { BY_HAND, type Instant, type Plan, type PlannedJob } from '../../project/plan';
import type { Moment, Place, ShopWithPlan, Timeline } from '../../project/project';
import { hasChoice, isSamePlace } from '../../project/work-centres';
import { pull } from '../adjust/pull';
import { assemblePlan, boundOf } from '../assemble/assemble-plan';
import { type Breach, brokenRuleSentences } from '../assemble/rule-sentences';
import { type Area, findJob, withJobs } from '../compile/area';
import { compileWithPin } from '../compile/compile-shop';
import { scaleDown } from '../compile/scale-down';
import { retime } from '../schedule/retime';
import { type Schedule, plannedSchedule } from '../schedule/schedule';
import { timelineFaults } from '../validate/timeline-faults';
import { resequence } from './resequence';
import { whyNotOn } from './why-not-on';

/** `to` is the job's new machine; by default it stays on its own. */
export type Move =
  // `position` is the job's new index among that machine's other jobs. A pinned job loses its pin.
  | { readonly kind: 'reorder'; readonly key: string; readonly position: number; readonly to?: Place }
  | { readonly kind: 'pin'; readonly key: string; readonly start: Instant; readonly to?: Place }
  | { readonly kind: 'unpin'; readonly key: string };

export interface MovePreview {
  readonly plan: Plan;
  readonly costChange: number;
  readonly broken: readonly Breach[];
  readonly edit: Edit;
}

/** A dragged bar lands on a round time that the work centre can keep. One that has not moved stays exactly. */
function pinMoment(timeline: Timeline, plan: Plan, planned: PlannedJob, { machine }: Place, start: Instant): Moment {
  if (timeline.kind === 'plain') {
    const { factor } = commonScale(plan.jobs.flatMap((job) => [job.start, job.end]));
    return Math.max(0, Math.round(start * factor)) / factor;
  }
  const clock = clockFor(timeline, machine);
  const rounded = start === planned.start ? start : Math.round(start / MINUTE_MS) * MINUTE_MS;
  const worked = Math.max(0, clock.workingTime(rounded));
  return instantToMoment(clock.reaches(worked + 1) ? clock.startAt(worked) : rounded, timeline.zone);
}

function presentOf(area: Area): Required<Sequences> {
  const { order, machines } = area.present ?? algorithmsFor(scaleDown(area).problem).dueDateSequences();
  return { order, machines: machines ?? order.map(() => 0) };
}

/** The planner's hand outranks the freeze, from the first place that the move touches. */
function reordered(area: Area, job: number, machine: number, position: number): Area {
  const before = presentOf(area);
  const present = resequence(area, before, job, machine, position);
  const first = present.order.findIndex((other, place) => other === job || other !== before.order[place]);
  const thawed = new Set(present.order.slice(first));
  const free = withJobs(area, (other, index) =>
    other.hold?.kind === 'frozen' && thawed.has(index) ? { ...other, hold: undefined } : other,
  );
  return { ...free, present };
}

const timed = (area: Area): Schedule => pull(area, retime(area, presentOf(area)));

/** What a move would do, by timing the sequences again. Nothing if the shop has faults or the move is impossible. */
export function previewMove(shop: ShopWithPlan, move: Move): MovePreview | undefined {
  const { plan: present, timeline } = shop;
  const { key } = move;
  const [planned, source] = [present?.jobs.find((job) => job.key === key), shop.jobs.find((job) => job.key === key)];
  if (!present || !planned || !source || timelineFaults(timeline).length) return undefined;
  const { machine, unit } = (move.kind !== 'unpin' && move.to) || planned;
  const place: Place = withField({ machine }, 'unit', unit);
  const isRunning = source.state === 'running';
  if (!isSamePlace(place, planned) && (isRunning || whyNotOn(shop, key, place))) return undefined;

  const pin = move.kind === 'pin' ? pinMoment(timeline, present, planned, place, move.start) : undefined;
  const heldOn = isRunning ? source.heldOn : pin !== undefined && hasChoice(source, shop) ? place : undefined;
  const compiled = compileWithPin(shop, key, { pinned_start: pin, heldOn });
  const moved = compiled.ok ? findJob(compiled.areas, key) : undefined;
  if (!compiled.ok || !moved) return undefined;

  const { area, job } = moved;
  const { modes } = area.jobs[job];
  const target = (modes.find((mode) => isSamePlace(area.machines[mode.machine], place)) ?? modes[0]).machine;
  const areas = compiled.areas.map((other) =>
    other === area && move.kind === 'reorder' ? reordered(area, job, target, move.position) : other,
  );
  const isFresh = !isStale(shop, present);
  const results = areas.map((other, index) => ({
    schedule: isFresh && index !== moved.index ? plannedSchedule(other, present) : timed(other),
  }));
  // The old bound stays true as long as the move lifts no rule.
  const liftsNoRule = isFresh && planned.held !== 'pinned' && !present.jobs.some(({ held }) => held === 'frozen');
  const plan = assemblePlan({ ...compiled, areas }, results, {
    method: BY_HAND,
    seconds: 0,
    knownBound: liftsNoRule ? boundOf(present) : undefined,
  });
  const edits: Edit[] = [
    { kind: 'set-cells', cells: [{ key, column: 'pinned_start', value: pin }] },
    ...(heldOn ? [{ kind: 'hold-jobs', places: { [key]: heldOn } } as const] : []),
    { kind: 'adopt-plan', plan },
  ];
  return {
    plan,
    costChange: difference(plan.cost, present.cost),
    broken: brokenRuleSentences(areas, plan.jobs),
    edit: { kind: 'batch', edits },
  };
}
