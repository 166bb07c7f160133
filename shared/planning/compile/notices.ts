import { jobGraph } from '../../project/job-graph';
import type { Job, Shop } from '../../project/project';
import { isFullyMade } from '../../project/remaining-work';
import { wordInstant } from '../../words/instants';
import { listNames, workCentreName } from '../../words/names';
import { type Area, type AreaJob, heldStart } from './area';
import type { Axis } from './axis';

const MOVED_PINS_SHOWN = 5;

/** One sentence for all the jobs, if there are any. */
function notice(jobs: readonly Job[], one: string, many: string): string[] {
  return jobs.length ? [`${listNames(jobs.map(({ job }) => job))} ${jobs.length === 1 ? one : many}`] : [];
}

function movedPins(areas: readonly Area[]): string[] {
  const moved = areas.flatMap((area) =>
    area.jobs.flatMap(({ source, hold }) => {
      const { axis } = area;
      if (hold?.kind !== 'pinned' || axis.zone === undefined || !axis.reaches(hold.at + 1)) return [];
      const start = axis.startAt(Math.min(...hold.modes.map(({ machine }) => heldStart(area, hold, machine))));
      return start === axis.instantOf(source.pinned_start ?? '', 'start') ? [] : { source, start, zone: axis.zone };
    }),
  );
  if (moved.length > MOVED_PINS_SHOWN) {
    return [
      `The pins of ${listNames(moved.map(({ source }) => source.job))} are in closed hours, and move to the next opening.`,
    ];
  }
  return moved.map(
    ({ source, start, zone }) =>
      `${source.job} is pinned in closed hours, so its pin moves to the next opening, ${wordInstant(start, zone)}.`,
  );
}

/** Those with no date that no other job waits for. */
function fillers({ jobs, jointEnds }: Area): Job[] {
  const served = new Set([...jobs.flatMap(({ after }) => after), ...jointEnds.flat()]);
  return jobs.filter(({ due }, job) => due === Infinity && !served.has(job)).map(({ source }) => source);
}

function mustWait({ settings }: Shop, areas: readonly Area[]): string[] {
  const linked = settings.noIdle ? areas.filter(({ noIdle }) => !noIdle) : [];
  const centres = [
    ...new Set(linked.flatMap(({ machines }) => machines.map(({ machine }) => workCentreName(machine)))),
  ];
  return centres.length
    ? [`"Never wait" holds only for a work centre that stands alone, so ${listNames(centres)} may wait.`]
    : [];
}

function unlistedFamilies({ changeovers }: Shop, jobs: readonly Job[]): string[] {
  const listed = new Set(changeovers?.families);
  const others = changeovers
    ? [...new Set(jobs.flatMap(({ family }) => family ?? []))].filter((family) => !listed.has(family))
    : [];
  if (others.length === 0) return [];
  const which = others.length === 1 ? `family ${others[0]} is` : `families ${listNames(others)} are`;
  return [`The ${which} not in the changeovers, so each change takes the time for empty cells.`];
}

/** What the planner should know of how the jobs were read. None of it stops the plan. */
export function shopNotices(shop: Shop, areas: readonly Area[]): string[] {
  const where = (test: (job: AreaJob, axis: Axis) => boolean): Job[] =>
    areas.flatMap(({ jobs, axis }) => jobs.filter((job) => test(job, axis)).map(({ source }) => source));
  const startsLater = ({ release, pinned_start: pin }: Job, axis: Axis): boolean =>
    [release, pin].some((moment) => moment !== undefined && axis.instantOf(moment, 'start') > axis.startAt(0));
  const hasNamedCentres = areas.some(({ machines }) => machines.some(({ machine }) => machine));
  const { ahead } = jobGraph(shop);
  return [
    ...notice(
      ahead,
      'is running or done, though a job before it is not finished. It does not wait for that job, which is still planned.',
      'are running or done, though jobs before them are not finished. They do not wait for those, which are still planned.',
    ),
    ...mustWait(shop, areas),
    ...unlistedFamilies(
      shop,
      where(() => true),
    ),
    ...notice(
      shop.jobs.filter((job) => job.state !== 'done' && isFullyMade(job)),
      'has its whole quantity done, so it counts as finished.',
      'have their whole quantity done, so they count as finished.',
    ),
    ...notice(
      areas.flatMap(fillers),
      'has no due date, so it costs nothing and fills a gap.',
      'have no due date, so they cost nothing and fill gaps.',
    ),
    ...notice(
      where(({ source }) => hasNamedCentres && !source.machine),
      'has no work centre, so it is planned on one of its own.',
      'have no work centre, so they share one of their own.',
    ),
    ...notice(
      where(({ source }) => Boolean(shop.changeovers?.families.length) && source.family === undefined),
      'has no family, so there is no changeover before or after it.',
      'have no family, so there is no changeover before or after them.',
    ),
    ...movedPins(areas),
    ...notice(
      where(
        ({ source, hold }) => source.pinned_start !== undefined && hold?.kind !== 'pinned' && hold?.kind !== 'running',
      ),
      'is pinned before the plan start, so the pin is ignored.',
      'are pinned before the plan start, so the pins are ignored.',
    ),
    ...notice(
      where(({ source }, axis) => source.state === 'running' && startsLater(source, axis)),
      'is already running, so its later pin or release is ignored.',
      'are already running, so their later pins or releases are ignored.',
    ),
    ...notice(
      where(({ hold }) => hold?.kind === 'frozen'),
      'is frozen, and keeps its place.',
      'are frozen, and keep their places.',
    ),
  ];
}
