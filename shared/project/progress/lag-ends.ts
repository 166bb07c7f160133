import { instantToMoment, momentToInstant } from '../../calendar/moments';
import { SECOND_MS } from '../../calendar/zone';
import { jobGraph } from '../job-graph';
import type { Instant } from '../plan';
import type { Job, ShopWithPlan } from '../project';
import { isFinished } from '../remaining-work';

/**
 * A lag with no unfinished job before it would start again with each plan, so its end is kept as a release. `jobs` are
 * the shop's with their new progress. One that has finished did so as planned, or at the time `by` if that is sooner.
 */
export function withLagEnds(before: ShopWithPlan, jobs: readonly Job[], by: Instant): readonly Job[] {
  const { timeline, plan } = before;
  if (timeline.kind === 'plain') return jobs;
  const { zone } = timeline;
  const planStart = momentToInstant(timeline.start, zone);
  const planned = new Map(plan?.jobs.map((job) => [job.key, job]));
  const open = new Set(jobs.flatMap((job) => (isFinished(job) ? [] : job.key)));
  const known = new Set(before.jobs.map(({ key }) => key));
  const waitedFor = new Map(
    [...jobGraph(before).waitsFor].map(([job, earlier]) => [job.key, earlier.map(({ key }) => key)]),
  );

  function lagStart(job: Job): Instant | undefined {
    const { key, release } = job;
    if (!known.has(key)) return release === undefined && !jobGraph({ jobs }).waitsFor.has(job) ? by : undefined;
    // The plan still knows of jobs that were marked as done in the grid since.
    const earlier = waitedFor.get(key) ?? (release === undefined ? planned.get(key)?.waitsFor : undefined);
    if (!earlier) return release === undefined ? planStart : undefined;
    const ends = earlier
      .filter((other) => !open.has(other))
      .map((other) => Math.min(by, planned.get(other)?.end ?? by));
    return ends.length > 0 ? Math.max(...ends) : undefined;
  }

  return jobs.map((job) => {
    const { lag = 0, release, state } = job;
    const start = lag > 0 && open.has(job.key) && state !== 'running' ? lagStart(job) : undefined;
    const end = new Date(start === undefined ? NaN : start + Math.ceil(lag) * SECOND_MS).getTime();
    if (Number.isNaN(end) || momentToInstant(String(release), zone) >= end) return job;
    const lagEnd = instantToMoment(end, zone);
    return { ...job, release: lagEnd, lagEnd };
  });
}
