import type { Instant } from '../../project/plan';
import { type Area, changeoverOn } from '../compile/area';
import { type Schedule, linkedOrder, previousOnMachine } from '../schedule/schedule';

export interface DatedSchedule extends Schedule {
  /** By job. */
  readonly starts: readonly Instant[];
  readonly ends: readonly Instant[];
}

/** A job of no length takes the closing time, where it is not yet late, unless it must wait for the opening. */
function withInstants(area: Area, schedule: Schedule, previous?: readonly number[]): DatedSchedule {
  const { axis, jobs } = area;
  const [starts, ends] = [jobs.map(() => axis.start), jobs.map(() => axis.start)];
  for (const job of schedule.order) {
    const [start, end, { hold, releaseInstant, after }] = [schedule.start[job], schedule.end[job], jobs[job]];
    const isFree = start === end && start > 0 && hold?.kind !== 'pinned' && axis.endAt(start) >= releaseInstant;
    const before =
      start === end ? [...after, previous?.[job] ?? -1].filter((other) => schedule.end[other] === start) : [];
    starts[job] = Math.max(isFree ? axis.endAt(start) : axis.startAt(start), ...before.map((other) => ends[other]));
    ends[job] = start === end ? starts[job] : axis.endAt(end);
  }
  return { ...schedule, starts, ends };
}

/**
 * On a working-time axis, a closing and the next opening are one tick. Jobs of no length that share such a tick may
 * change places, so that one that waits for the opening does not carry the others over the weekend.
 */
export function datedSchedule(area: Area, schedule: Schedule): DatedSchedule {
  const previous = previousOnMachine(area, schedule);
  const dated = withInstants(area, schedule, previous);
  if (schedule.order.every((job) => schedule.start[job] < schedule.end[job])) return dated;
  const own = withInstants(area, schedule);
  if (own.starts.every((instant, job) => instant === dated.starts[job])) return dated;

  const order = linkedOrder(
    area,
    [...schedule.order].sort((a, b) => own.starts[a] - own.starts[b] || own.ends[a] - own.ends[b]),
  );
  const now = previousOnMachine(area, { ...schedule, order });
  const changeover = (before: readonly number[], job: number): number =>
    changeoverOn(area, schedule.machine[job], before[job], job);
  const total = (before: readonly number[]): number => order.reduce((sum, job) => sum + changeover(before, job), 0);
  const fits = (job: number): boolean => changeover(now, job) <= schedule.start[job] - (schedule.end[now[job]] ?? 0);
  return total(now) === total(previous) && order.every(fits) ? withInstants(area, { ...schedule, order }, now) : dated;
}
