import { uncovered } from '../../calendar/open-periods';
import { HORIZON_MS, calendarOf, clockOf } from '../../calendar/working-clock';
import { DAY_MS, SECOND_MS } from '../../calendar/zone';
import { ALWAYS_OPEN, type OpenPeriods } from '../../engine/shop-problem';
import { canonicalJson } from '../../project/canonical-json';
import { ROUND_THE_CLOCK } from '../../project/new-project';
import type { Calendar, DatedTimeline, Shop } from '../../project/project';
import { type Axis, type Ticks, clockAxis, datedAxis, plainAxis } from './axis';
import { planningHorizon } from './horizon';
import type { OpenJob } from './open-jobs';

/** An area's axis and calendars. A work centre's name picks its calendar, and `undefined` the plant's. */
export interface AreaTime {
  readonly axis: Axis;
  readonly calendars: readonly OpenPeriods[];
  readonly horizon: Ticks;
  calendarIndex(centre: string | undefined): number;
  /** Counts that calendar's working time. */
  workingAxis(centre: string | undefined): Axis;
}

/** The work centre in whose hours a job is early or late. With a choice, it is the plant's. */
export function costCentre(job: OpenJob, openJobOf: (source: OpenJob['source']) => OpenJob): string | undefined {
  const [only, ...others] = new Set((job.jointEnd?.map(openJobOf) ?? [job]).flatMap(({ work }) => [...work.keys()]));
  return others.length ? undefined : only;
}

const neverClosing = (axis: Axis): AreaTime => ({
  axis,
  calendars: [ALWAYS_OPEN],
  horizon: Infinity,
  calendarIndex: () => 0,
  workingAxis: () => axis,
});

function openPeriodsOf(timeline: DatedTimeline, calendar: Calendar, horizonMs: number): OpenPeriods {
  const clock = clockOf(timeline, calendar);
  const { start } = clock;
  const open = uncovered(clock.closedPeriods(start, start + horizonMs), { from: start, to: Infinity });
  return {
    opens: open.map(({ from }) => (from - start) / SECOND_MS),
    closes: open.map(({ to }) => (to - start) / SECOND_MS),
  };
}

/** `costCentres` are those of the jobs that have a due date. */
export function areaTime(
  shop: Shop,
  jobs: readonly OpenJob[],
  costCentres: Iterable<string | undefined>,
  ticksPerUnit: number,
): AreaTime {
  const { timeline } = shop;
  if (timeline.kind === 'plain') return neverClosing(plainAxis(ticksPerUnit));
  const centres = new Set([...jobs.flatMap(({ work }) => [...work.keys()]), ...costCentres]);
  const calendars: Calendar[] = [];
  const texts: string[] = [];
  const indexOf = new Map(
    [...centres].map((centre) => {
      const calendar = centre === undefined ? timeline.calendar : calendarOf(timeline, centre);
      const text = canonicalJson(calendar);
      if (!texts.includes(text)) calendars[texts.push(text) - 1] = calendar;
      return [centre, texts.indexOf(text)];
    }),
  );
  const axes = calendars.map((calendar) => datedAxis(timeline, calendar));
  const hasLags = jobs.some(({ lag, waitsFor }) => lag > 0 && waitsFor.length > 0);
  if (texts.length === 1 && (!hasLags || texts[0] === canonicalJson(ROUND_THE_CLOCK))) return neverClosing(axes[0]);

  const horizonMs = Math.min(HORIZON_MS, Math.ceil(planningHorizon(shop, timeline, jobs) / DAY_MS) * DAY_MS);
  const calendarIndex = (centre: string | undefined): number => indexOf.get(centre) ?? 0;
  return {
    axis: clockAxis(timeline),
    calendars: calendars.map((calendar) => openPeriodsOf(timeline, calendar, horizonMs)),
    horizon: horizonMs / SECOND_MS,
    calendarIndex,
    workingAxis: (centre) => axes[calendarIndex(centre)],
  };
}
