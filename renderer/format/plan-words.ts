import { listNames } from '../../shared/words/names';
import type { BrokenRule, Plan, PlannedJob } from '../../shared/project/plan';
import { countOf, formatChange, formatCost, formatInstant, formatLateness, formatLength } from './locale';

export const HELD_WORDS: Readonly<Record<NonNullable<PlannedJob['held']>, string>> = {
  pinned: 'Pinned',
  running: 'Running',
  frozen: 'Frozen',
};

export const BROKEN_RULE_WORDS: Readonly<Record<BrokenRule, string>> = {
  release: 'Starts before its release',
  deadline: 'Misses its deadline',
  after: 'Runs before a job that it must follow',
  pinned_start: 'Does not start where it is pinned',
  changeover: 'Follows a family that it may not follow',
  'no-idle': 'Makes the work centre wait',
};

export const formatCostChange = (change: number, plan: Plan): string =>
  formatChange(change, (size) => formatCost(size, plan));

/** One sentence for a screen reader. */
export function describeJob(job: PlannedJob, zone?: string): string {
  return [
    job.machine ? `${job.job} on ${job.machine}` : job.job,
    `${formatInstant(job.start, zone)} to ${formatInstant(job.end, zone)}`,
    formatLateness(job.lateness, zone),
    ...(job.held ? [HELD_WORDS[job.held]] : []),
    ...(job.broken ?? []).map((rule) => BROKEN_RULE_WORDS[rule]),
  ].join(', ');
}

export function describeTimings({ jobs, figures, zone }: Plan): string {
  const early = jobs.filter((job) => job.lateness < 0).length;
  const late = jobs.length - figures.onTime;
  const counts = `${countOf(jobs.length, 'job')}: ${early} early, ${figures.onTime - early} on time, ${late} late`;
  return late === 0 ? `${counts}.` : `${counts}, the worst by ${formatLength(figures.worstLateness, zone)}.`;
}

export const machineName = (machine: string): string => machine || 'No work centre';

export const STATE_WORDS = { waiting: 'Waiting', running: 'Running', done: 'Done' } as const;

export const listJobs = (jobs: readonly { readonly job: string }[]): string => listNames(jobs.map(({ job }) => job));
