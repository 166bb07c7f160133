import { linksOf } from '../../shared/charts/plan-links';
import type { OrderRef } from '../../shared/planning/orders/late-orders';
import { placeName } from '../../shared/project/work-centres';
import { countedNoun } from '../../shared/words/figures';
import { capitalised, listNames } from '../../shared/words/names';
import { HELD_WORDS, RULE_WORDS } from '../../shared/words/rules';
import type { BrokenRule, Plan, PlannedJob } from '../../shared/project/plan';
import { countOf, formatChange, formatCost, formatInstant, formatLateness, formatLength } from './locale';

export const formatBrokenRule = (rule: BrokenRule): string => capitalised(RULE_WORDS[rule].text);

export const formatCostChange = (change: number, plan: Plan): string =>
  formatChange(change, (size) => formatCost(size, plan));

/** One sentence for a screen reader. */
export function describeJob(job: PlannedJob, plan: Plan): string {
  const [{ zone }, dated] = [plan, linksOf(plan).dated(job)];
  return [
    placeName(job) ? `${job.job} on ${placeName(job)}` : job.job,
    `${formatInstant(job.start, zone)} to ${formatInstant(job.end, zone)}`,
    (dated === job ? '' : 'order: ') + formatLateness(dated.lateness, zone),
    ...(job.held ? [HELD_WORDS[job.held]] : []),
    ...(job.broken ?? []).map(formatBrokenRule),
  ].join(', ');
}

export function describeTimings(plan: Plan): string {
  const { jobs, figures, zone } = plan;
  const [noun, late] = [countedNoun(plan), figures.jobs - figures.onTime];
  const early = noun === 'job' ? jobs.filter((job) => job.lateness < 0).length : undefined;
  const inTime =
    early === undefined ? `${figures.onTime} on time` : `${early} early, ${figures.onTime - early} on time`;
  const counts = `${countOf(figures.jobs, noun)}: ${inTime}, ${late} late`;
  return late === 0 ? `${counts}.` : `${counts}, the worst by ${formatLength(figures.worstLateness, zone)}.`;
}

export const machineName = (machine: string): string => machine || 'No work centre';

export const STATE_WORDS = { waiting: 'Waiting', running: 'Running', done: 'Done' } as const;

export const listJobs = (jobs: readonly { readonly job: string }[]): string => listNames(jobs.map(({ job }) => job));

export const listOrders = (orders: readonly OrderRef[], most?: number): string =>
  listNames(
    orders.map(({ order, job }) => order ?? job),
    most,
  );
