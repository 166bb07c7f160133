import type { Job, Shop } from '../../project/project';
import { isFullyMade } from '../../project/remaining-work';
import { wordInstant } from '../../words/instants';
import { listNames } from '../../words/names';
import type { Axis } from './axis';
import type { Queue, QueuedJob } from './queue';

const MOVED_PINS_SHOWN = 5;

/** One sentence for all the jobs, if there are any. */
function notice(jobs: readonly Job[], one: string, many: string): string[] {
  return jobs.length ? [`${listNames(jobs.map(({ job }) => job))} ${jobs.length === 1 ? one : many}`] : [];
}

function movedPins(queues: readonly Queue[]): string[] {
  const moved = queues.flatMap(({ jobs, axis }) =>
    jobs.flatMap(({ source, hold }) => {
      if (hold?.kind !== 'pinned' || axis.zone === undefined || !axis.reaches(hold.at + 1)) return [];
      const start = axis.startAt(hold.at);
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

/** What the planner should know of how the jobs were read. None of it stops the plan. */
export function shopNotices(shop: Shop, queues: readonly Queue[]): string[] {
  const where = (test: (job: QueuedJob, axis: Axis) => boolean): Job[] =>
    queues.flatMap(({ jobs, axis }) => jobs.filter((job) => test(job, axis)).map(({ source }) => source));
  const startsLater = ({ release, pinned_start: pin }: Job, axis: Axis): boolean =>
    [release, pin].some((moment) => moment !== undefined && axis.instantOf(moment, 'start') > axis.startAt(0));
  return [
    ...notice(
      shop.jobs.filter((job) => job.state !== 'done' && isFullyMade(job)),
      'has its whole quantity done, so it counts as finished.',
      'have their whole quantity done, so they count as finished.',
    ),
    ...notice(
      where((job) => job.due === Infinity),
      'has no due date, so it costs nothing and fills a gap.',
      'have no due date, so they cost nothing and fill gaps.',
    ),
    ...notice(
      where(({ source }) => queues.length > 1 && !source.machine),
      'has no work centre, so it is planned on one of its own.',
      'have no work centre, so they share one of their own.',
    ),
    ...notice(
      where(({ source }) => Boolean(shop.changeovers?.families.length) && source.family === undefined),
      'has no family, so there is no changeover before or after it.',
      'have no family, so there is no changeover before or after them.',
    ),
    ...movedPins(queues),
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
