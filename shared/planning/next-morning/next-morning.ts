import { instantToMoment, momentToInstant } from '../../calendar/moments';
import { clockFor, clockOf } from '../../calendar/working-clock';
import { DAY_MS, HOUR_SECONDS, dayNumber, dayStart, offsetAt, wallToInstant } from '../../calendar/zone';
import type { CellChange, Edit } from '../../project/edit';
import type { Plan } from '../../project/plan';
import type { ChangeoverTable, Job, ShopWithPlan, Span } from '../../project/project';
import { isFinished, remainingSpan } from '../../project/remaining-work';
import { timelineFaults } from '../validate/timeline-faults';

export interface Progress {
  readonly key: string;
  readonly state: NonNullable<Job['state']>;
  readonly quantity_done?: number;
  /** For a job without a quantity: it becomes the job's duration. */
  readonly remaining?: Span;
}

export type ExpectedProgress = Progress & {
  readonly job: string;
  readonly machine: string;
  readonly quantity?: number;
};

/**
 * The first opening of the next working day, or of today if the plan is older.
 * Where work goes on through midnight, the plan's own time of day.
 */
export function suggestNextStart({ timeline }: ShopWithPlan, now: number): string {
  if (timeline.kind === 'plain') return '';
  if (timelineFaults(timeline).length) return timeline.start;
  const { zone } = timeline;
  const clock = clockOf(timeline, timeline.calendar);
  const opening = (instant: number): number => {
    const worked = clock.workingTime(instant);
    return clock.reaches(worked + 1) ? clock.startAt(worked) : instant;
  };
  const days = Math.max(1, dayNumber(now, zone) - dayNumber(clock.start, zone));
  const midnight = dayStart(dayNumber(clock.start, zone) + days, zone);
  const sameTime = wallToInstant(clock.start + offsetAt(clock.start, zone) + days * DAY_MS, zone);
  return instantToMoment(opening(opening(midnight) === midnight ? sameTime : midnight), zone);
}

/** Whole pieces only, and the set-up comes first. */
function partlyDone(job: Job, secondsLeft: number): Pick<Progress, 'quantity_done' | 'remaining'> {
  const { quantity, quantity_done: done = 0, setup_time: setup = 0 } = job;
  if (!quantity) return { remaining: secondsLeft };
  const perPiece = (remainingSpan(job) - (done > 0 ? 0 : setup)) / (quantity - done);
  const made = perPiece > 0 ? Math.floor(quantity - secondsLeft / perPiece + 1e-9) : done;
  return { quantity_done: Math.max(done, made) };
}

/** The jobs that the plan has begun by `start`, and how far each has got. */
export function expectedProgress({ timeline, jobs, plan }: ShopWithPlan, start: string): ExpectedProgress[] {
  if (timeline.kind === 'plain' || plan?.zone === undefined || timelineFaults(timeline).length) return [];
  const now = momentToInstant(start, timeline.zone);
  const open = new Map(jobs.filter((job) => !isFinished(job)).map((job) => [job.key, job]));
  return plan.jobs.flatMap((planned): ExpectedProgress | [] => {
    const job = open.get(planned.key);
    if (!job || !(planned.start < now)) return [];
    const row = { key: job.key, job: job.job, machine: planned.machine, quantity: job.quantity };
    const clock = clockFor(timeline, planned.machine);
    const secondsLeft =
      Math.round(planned.duration * HOUR_SECONDS) - (clock.workingTime(now) - clock.workingTime(planned.start));
    return secondsLeft > 0
      ? { ...row, state: 'running', ...partlyDone(job, secondsLeft) }
      : { ...row, state: 'done', quantity_done: job.quantity };
  });
}

function progressCells({ key, state, quantity_done, remaining }: Progress): CellChange[] {
  const cells: CellChange[] = [{ key, column: 'state', value: state === 'waiting' ? undefined : state }];
  if (quantity_done !== undefined) cells.push({ key, column: 'quantity_done', value: quantity_done || undefined });
  if (remaining !== undefined && state !== 'done') cells.push({ key, column: 'duration', value: remaining });
  return cells;
}

/** Each work centre is still set up for the last job that it has begun. */
function withSetUps(
  table: ChangeoverTable,
  jobs: readonly Job[],
  plan: Plan,
  progress: readonly Progress[],
): ChangeoverTable {
  const begun = new Set(progress.filter(({ state }) => state !== 'waiting').map(({ key }) => key));
  const familyOf = new Map(jobs.map(({ key, family }) => [key, family]));
  const setUps = plan.jobs.flatMap(({ key, machine }) => {
    const family = familyOf.get(key);
    return begun.has(key) && family !== undefined ? [[machine, family]] : [];
  });
  return setUps.length ? { ...table, setUpFor: { ...table.setUpFor, ...Object.fromEntries(setUps) } } : table;
}

export interface Morning {
  readonly start: string;
  readonly freezeHours: number;
  readonly progress: readonly Progress[];
}

/** Moves the plan start and records the progress. The old plan stays, as the order to plan again from. */
export function nextMorningEdit(
  { timeline, changeovers, jobs, plan }: ShopWithPlan,
  { start, freezeHours, progress }: Morning,
): Edit {
  const edits: Edit[] = [
    { kind: 'set-cells', cells: progress.flatMap(progressCells) },
    { kind: 'set-settings', settings: { freezeHours } },
  ];
  if (timeline.kind === 'dated') edits.push({ kind: 'set-timeline', timeline: { ...timeline, start } });
  if (changeovers && plan)
    edits.push({ kind: 'set-changeovers', changeovers: withSetUps(changeovers, jobs, plan, progress) });
  return { kind: 'batch', edits };
}
