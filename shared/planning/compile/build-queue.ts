import { isWholeDay } from '../../calendar/moments';
import type { Job, Shop } from '../../project/project';
import { remainingSpan } from '../../project/remaining-work';
import type { Axis } from './axis';
import type { Hold, Queue, QueuedJob } from './queue';
import { queueChangeovers } from './queue-changeovers';

export function holdOf({ state, pinned_start: pin }: Job, axis: Axis): Hold | undefined {
  if (state === 'running') return { kind: 'running', at: 0 };
  const instant = pin === undefined ? -Infinity : axis.instantOf(pin, 'start');
  return instant < axis.start ? undefined : { kind: 'pinned', at: axis.ticksAt(instant) };
}

/** `rateScale` makes the rates and fees whole. A rate then counts per tick, so a fee is multiplied to match. */
function queueJob(source: Job, axis: Axis, rateScale: number, family: number, after: number[]): QueuedJob {
  const { release, deadline, due = deadline } = source;
  const dueInstant = due === undefined ? undefined : axis.instantOf(due, 'end');
  const dueDayStart = typeof due === 'string' && isWholeDay(due) ? axis.instantOf(due, 'start') : undefined;
  const isReleased = release === undefined || source.state === 'running';
  return {
    duration: axis.ticksIn(remainingSpan(source)),
    earlyBefore: dueInstant === undefined ? -Infinity : axis.ticksAt(dueDayStart ?? dueInstant),
    due: dueInstant === undefined ? Infinity : axis.ticksAt(dueInstant),
    earlyRate: Math.round((source.early_cost ?? 1) * rateScale),
    lateRate: Math.round((source.late_cost ?? 1) * rateScale),
    lateFee: Math.round((source.late_fee ?? 0) * rateScale) * axis.ticksPerUnit,
    release: isReleased ? 0 : axis.ticksAt(Math.max(axis.start, axis.instantOf(release, 'start'))),
    deadline: deadline === undefined ? Infinity : axis.ticksAt(axis.instantOf(deadline, 'end')),
    family,
    after,
    source,
    hold: holdOf(source, axis),
    dueInstant,
    dueDayStart,
  };
}

export function buildQueue(shop: Shop, machine: string, jobs: readonly Job[], axis: Axis, rateScale: number): Queue {
  const indexOf = new Map(jobs.map(({ job }, index) => [job, index]));
  const table = queueChangeovers(shop.changeovers, machine, jobs, axis);
  // An id that is not in the queue belongs to a finished job.
  const waitsFor = ({ after }: Job): number[] =>
    after ? [...new Set(after)].flatMap((id) => indexOf.get(id) ?? []) : [];
  return {
    machine,
    axis,
    goal: shop.settings.goal,
    noIdle: shop.settings.noIdle,
    changeovers: table?.changeovers,
    jobs: jobs.map((job, index) => queueJob(job, axis, rateScale, table?.families[index] ?? 0, waitsFor(job))),
  };
}
