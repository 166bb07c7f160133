import { MINUTE_MS } from '../../../shared/calendar/zone';
import type { Move } from '../../../shared/planning/move/preview-move';
import type { Instant, PlannedJob } from '../../../shared/project/plan';
import { roundStep } from '../../../shared/charts/round-step';

const PIN_STEPS = [1, 5, 15, 30, 60].map((minutes) => minutes * MINUTE_MS);

/** The round step of time in which a pin moves at this zoom. */
export function pinStep(timePerPixel: number, isDated: boolean): number {
  const least = 4 * timePerPixel;
  return isDated ? (PIN_STEPS.find((step) => step >= least) ?? 60 * MINUTE_MS) : Math.max(1, roundStep(least));
}

export function pinNear(job: PlannedJob, start: Instant, step: number, planStart: Instant): Move {
  return { kind: 'pin', key: job.key, start: Math.max(planStart, Math.round(start / step) * step) };
}

/** A dragged job passes another when the pointer passes that one's middle. */
export function reorderAt(job: PlannedJob, queue: readonly PlannedJob[], pointer: Instant): Move {
  const passed = queue.filter((other) => other.key !== job.key && (other.start + other.end) / 2 < pointer);
  return { kind: 'reorder', key: job.key, position: passed.length };
}
