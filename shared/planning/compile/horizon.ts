import { momentToInstant } from '../../calendar/moments';
import { periodInterval } from '../../calendar/open-periods';
import { HORIZON_MS, calendarOf, clockOf } from '../../calendar/working-clock';
import { DAY_MS, SECOND_MS } from '../../calendar/zone';
import { topologicalOrder } from '../../engine/precedence';
import type { Calendar, ChangeoverTable, DatedTimeline, Shop, Span } from '../../project/project';
import { countOf } from './linked-jobs';
import type { OpenJob } from './open-jobs';

/** The longest that a job waits for its machine's next shift. */
const WEEK_MS = 7 * DAY_MS;
/** Up to here the calendars cover even a plan that runs one job at a time, so that no proof overlooks one. */
const COVERS_ANY_PLAN_MS = 730 * DAY_MS;
/** Beyond that, they cover this many times the busiest machine, tool or route. */
const ROOM = 4;

function longestChangeover(table: ChangeoverTable | undefined): Span {
  if (!table) return 0;
  const cells = [...table.initial, ...table.between.flat(), ...(table.rules ?? []).map(({ time }) => time)];
  return cells.reduce(
    (longest: Span, cell) => (typeof cell === 'number' ? Math.max(longest, cell) : longest),
    table.otherwise,
  );
}

/** How long the calendars must be laid out for, in milliseconds from the plan start. */
export function planningHorizon(shop: Shop, timeline: DatedTimeline, jobs: readonly OpenJob[]): number {
  const { zone } = timeline;
  const start = momentToInstant(timeline.start, zone);
  const lastWait = jobs
    .flatMap(({ source, terms }) =>
      [source.release ?? [], source.pinned_start ?? [], (shop.settings.goal === 'jit' && terms.due) || []].flat(),
    )
    .reduce((latest: number, moment) => Math.max(latest, momentToInstant(String(moment), zone, 'end')), start);

  const paces = new Map<Calendar, number>();
  let closures = 0;
  /** Milliseconds by the clock for each second of work. */
  const paceOn = (centre: string): number => {
    const calendar = calendarOf(timeline, centre);
    let pace = paces.get(calendar);
    if (pace !== undefined) return pace;
    const usual = clockOf(timeline, { week: calendar.week, holidays: [], downtime: [], overtime: [] });
    paces.set(calendar, (pace = WEEK_MS / usual.workingTime(start + WEEK_MS)));
    for (const { from, to } of calendar.downtime.map((period) => periodInterval(period, zone)))
      closures += Math.max(0, to - Math.max(from, start));
    closures += DAY_MS * calendar.holidays.filter((day) => Date.parse(day) > start - WEEK_MS).length;
    return pace;
  };

  const changeover = longestChangeover(shop.changeovers);
  const loads = new Map<string, number>();
  const addLoad = (name: string, time: number): void => void loads.set(name, (loads.get(name) ?? 0) + time);
  const spans = jobs.map(({ source, work, lag }) => {
    const machines = [...work.keys()].reduce((sum, centre) => sum + countOf(shop, centre), 0);
    const longest = Math.max(
      ...[...work].map(([centre, span]) => Math.min(HORIZON_MS, (span + changeover + 1) * paceOn(centre))),
    );
    for (const centre of work.keys()) addLoad(`centre ${centre}`, longest / machines);
    for (const tool of source.tool ?? []) addLoad(`tool ${tool}`, longest);
    return longest + lag * SECOND_MS + WEEK_MS;
  });

  const indexOf = new Map(jobs.map(({ source }, index) => [source, index]));
  const links = jobs.map(({ waitsFor }) => ({ after: waitsFor.flatMap((job) => indexOf.get(job) ?? []) }));
  const chains = [...spans];
  for (const job of topologicalOrder({ jobs: links }))
    chains[job] += links[job].after.reduce((longest, earlier) => Math.max(longest, chains[earlier]), 0);
  const busiest = [...loads.values(), ...chains].reduce((a, b) => Math.max(a, b));
  const oneAtATime = spans.reduce((a, b) => a + b);
  return lastWait - start + closures + Math.min(oneAtATime, Math.max(COVERS_ANY_PLAN_MS, ROOM * busiest));
}
