import { MINUTE_MS } from '../../../shared/calendar/zone';
import type { RowSubject } from '../../../shared/charts/gantt/layout/rows';
import { roundStep } from '../../../shared/charts/round-step';
import type { Move } from '../../../shared/planning/move/preview-move';
import type { Instant, PlannedJob } from '../../../shared/project/plan';
import type { Place } from '../../../shared/project/project';
import { isSamePlace } from '../../../shared/project/work-centres';

const PIN_STEPS = [1, 5, 15, 30, 60].map((minutes) => minutes * MINUTE_MS);

/** The round step of time in which a pin moves at this zoom. */
export function pinStep(timePerPixel: number, isDated: boolean): number {
  const least = 4 * timePerPixel;
  return isDated ? (PIN_STEPS.find((step) => step >= least) ?? 60 * MINUTE_MS) : Math.max(1, roundStep(least));
}

export const machineAt = (machines: readonly RowSubject[], wanted: Place): RowSubject =>
  machines.find(({ place }) => place && isSamePlace(place, wanted)) ?? {
    name: wanted.machine,
    place: wanted,
    jobs: [],
  };

/** Nothing where the job stays on its machine. */
export const destination = (job: PlannedJob, { place }: RowSubject): Place | undefined =>
  place && !isSamePlace(place, job) ? place : undefined;

export const targetOf = (move: Move | undefined): Place | undefined => (move?.kind === 'unpin' ? undefined : move?.to);

export function pinNear(job: PlannedJob, machine: RowSubject, start: Instant, step: number, planStart: Instant): Move {
  const rounded = Math.max(planStart, Math.round(start / step) * step);
  return { kind: 'pin', key: job.key, start: rounded, to: destination(job, machine) };
}

/** A dragged job passes another when the pointer passes that one's middle. */
export function reorderAt(job: PlannedJob, machine: RowSubject, pointer: Instant): Move {
  const passed = machine.jobs.filter((other) => other.key !== job.key && (other.start + other.end) / 2 < pointer);
  return { kind: 'reorder', key: job.key, position: passed.length, to: destination(job, machine) };
}
