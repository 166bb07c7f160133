import { instantToMoment, momentToInstant } from '../../calendar/moments';
import { clockOf } from '../../calendar/working-clock';
import { DAY_MS, dayNumber, dayStart, offsetAt, wallToInstant } from '../../calendar/zone';
import type { Edit } from '../../project/edits/edit';
import { withPossibleExpectations } from '../../project/progress/expectation';
import { withLagEnds } from '../../project/progress/lag-ends';
import { withSetUps } from '../../project/progress/set-ups';
import type { ShopWithPlan } from '../../project/project';
import { timelineFaults } from '../validate/timeline-faults';
import { type Progress, withProgress } from './progress';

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

export interface Morning {
  readonly start: string;
  readonly freezeHours: number;
  readonly progress: readonly Progress[];
}

/** Moves the plan start and records the progress. The old plan stays, as the sequences to plan again from. */
export function nextMorningEdit(shop: ShopWithPlan, { start, freezeHours, progress }: Morning): Edit {
  const { timeline, changeovers } = shop;
  const possible = withPossibleExpectations({ ...shop, jobs: withProgress(shop, progress) });
  const now = timeline.kind === 'dated' ? momentToInstant(start, timeline.zone) : 0;
  const jobs = withLagEnds(shop, possible, now);
  const edits: Edit[] = [
    { kind: 'replace-jobs', jobs },
    { kind: 'set-report' },
    { kind: 'set-settings', settings: { freezeHours } },
  ];
  if (timeline.kind === 'dated') edits.push({ kind: 'set-timeline', timeline: { ...timeline, start } });
  if (changeovers) edits.push({ kind: 'set-changeovers', changeovers: withSetUps(changeovers, shop, jobs, now) });
  return { kind: 'batch', edits };
}
