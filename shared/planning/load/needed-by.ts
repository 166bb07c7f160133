import { clockFor } from '../../calendar/working-clock';
import { HOUR_SECONDS, SECOND_MS } from '../../calendar/zone';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Shop } from '../../project/project';

/**
 * By key, when each job must end if its order is to be on time and never waits: the due dates, carried back along the
 * routes. A job that leads to no date has no entry.
 */
export function neededBy({ timeline, jobs, settings }: Shop, plan: Plan): Map<string, Instant> {
  const lags = new Map(jobs.flatMap(({ key, lag }) => (lag ? [[key, lag] as const] : [])));
  const machines = new Map(plan.jobs.map(({ key, machine }) => [key, machine]));
  const waitedFor = new Set(plan.jobs.flatMap(({ waitsFor = [] }) => waitsFor));
  const lastFirst = [...plan.jobs].sort((a, b) => b.start - a.start || b.end - a.end);
  // Of an order's last operations, only one has the date.
  const orderDues = new Map<string | undefined, Instant>();
  for (const { order, operation, due } of lastFirst) {
    if (order !== undefined && operation !== undefined && due !== undefined && !orderDues.has(order))
      orderDues.set(order, due);
  }

  function neededBefore({ key, machine, duration }: PlannedJob, end: Instant): Instant {
    const lag = (lags.get(key) ?? 0) + (settings.operationSlack ?? 0);
    if (timeline.kind === 'plain') return end - duration - lag;
    const clock = clockFor(timeline, machine);
    const start = clock.workingTime(end) - Math.round(duration * HOUR_SECONDS);
    if (start <= 0) return plan.start;
    if (!clock.reaches(start + 1)) return end;
    return clock.startAt(start) - lag * SECOND_MS;
  }

  /** Work that is needed in closed time, or when a shift opens, is due when the shift before closes. */
  function lastWorkBy(key: string, end: Instant): Instant {
    if (timeline.kind === 'plain') return end;
    const clock = clockFor(timeline, machines.get(key) ?? '');
    const worked = clock.workingTime(end);
    return worked > 0 && clock.reaches(worked) ? clock.endAt(worked) : end;
  }

  const needed = new Map<string, Instant>();
  const lower = (key: string, end: Instant): unknown => needed.set(key, Math.min(end, needed.get(key) ?? Infinity));
  for (const job of lastFirst) {
    const own = job.due ?? (waitedFor.has(job.key) ? undefined : orderDues.get(job.order));
    if (own !== undefined) lower(job.key, own);
    const end = needed.get(job.key);
    if (end !== undefined) for (const key of job.waitsFor ?? []) lower(key, lastWorkBy(key, neededBefore(job, end)));
  }
  return needed;
}
