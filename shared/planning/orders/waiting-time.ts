import { momentToInstant } from '../../calendar/moments';
import { clockOf } from '../../calendar/working-clock';
import { HOUR_SECONDS } from '../../calendar/zone';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Job, Timeline } from '../../project/project';
import { isFinished } from '../../project/remaining-work';
import { timelineFaults } from '../validate/timeline-faults';

type Stretch = readonly [from: Instant, to: Instant];
type Measure = (from: Instant, to: Instant) => number;

/** What stretches share counts once. */
function lengthOf(stretches: readonly Stretch[], measure: Measure): number {
  let [total, reached] = [0, -Infinity];
  for (const [from, to] of [...stretches].sort((a, b) => a[0] - b[0])) {
    if (to > Math.max(from, reached)) total += measure(Math.max(from, reached), to);
    reached = Math.max(reached, to);
  }
  return total;
}

function measureOn(timeline: Timeline, { zone }: Plan): Measure | undefined {
  if (zone === undefined) return (from, to) => to - from;
  if (timeline.kind === 'plain' || timelineFaults(timeline).length > 0) return undefined;
  const clock = clockOf(timeline, timeline.calendar);
  return (from, to) => (clock.workingTime(to) - clock.workingTime(from)) / HOUR_SECONDS;
}

/** For an operation whose route is finished up to it. */
function readyAfterFinishedWork({ release, lag = 0 }: Job, { start, zone }: Plan): Instant {
  if (release === undefined) return start + (zone ? lag * 1000 : lag);
  return Math.max(start, zone ? momentToInstant(String(release), zone) || start : Number(release));
}

/**
 * Times an order's waiting: the plant's working time from the plan start on in which one of its jobs has all that must
 * come before it, its lag too, and has not started. Until an order begins it does not wait, so a lone job has no figure.
 */
export function waitingTimer(
  timeline: Timeline,
  plan: Plan,
): (jobs: readonly Job[], planned: readonly PlannedJob[]) => number | undefined {
  const measure = measureOn(timeline, plan);
  return (jobs, planned) => {
    if (!measure || (jobs.length === 1 && planned[0].ready === undefined)) return undefined;
    const begun = new Set(jobs.filter((job) => job.operation && isFinished(job)).map(({ assembly }) => assembly));
    const underWay = new Map(jobs.filter(({ assembly }) => begun.has(assembly)).map((job) => [job.key, job]));
    const stretches = planned.map(({ key, ready, start }): Stretch => {
      const job = underWay.get(key);
      return [ready ?? (job ? readyAfterFinishedWork(job, plan) : start), start];
    });
    return lengthOf(stretches, measure);
  };
}
