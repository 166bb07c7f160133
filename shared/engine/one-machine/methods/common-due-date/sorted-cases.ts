import { ratePerDuration, routeOf, type CommonDue, type RatedJob, type Route } from './common-due';

const longestFirst = (jobs: readonly RatedJob[]): RatedJob[] => [...jobs].sort((a, b) => b.duration - a.duration);

/** With rates in proportion to durations, longest first is optimal from any start, even with an on-time window. */
export function proportionalRates({ jobs }: CommonDue): Route | undefined {
  const sequence = longestFirst(jobs);
  const [longest] = sequence;
  const inProportion = (job: RatedJob): boolean =>
    job.earlyRate * longest.duration === longest.earlyRate * job.duration &&
    job.lateRate * longest.duration === longest.lateRate * job.duration;
  return sequence.every(inProportion) ? routeOf(sequence) : undefined;
}

/** Where no job can be early, or none can be late, Smith's ratio rule orders them all. */
export function oneSided({ jobs, due, work, mayStartLater }: CommonDue): Route | undefined {
  if (jobs.every((job) => job.duration >= due)) {
    return routeOf([...jobs].sort((a, b) => ratePerDuration(b, 'lateRate') - ratePerDuration(a, 'lateRate')));
  }
  if (mayStartLater || work > due) return undefined;
  return routeOf([...jobs].sort((a, b) => ratePerDuration(a, 'earlyRate') - ratePerDuration(b, 'earlyRate')));
}

/**
 * One early rate and one late rate for all, and room before the due date. Kanet; Bagchi, Chang and Sullivan.
 * A duration is paid for by each early job before it, or by itself and each late job after it. So the places are
 * filled from both ends, the longest job taking the cheapest.
 */
export function equalRatesLooseDate({ jobs, due, mayStartLater }: CommonDue): Route | undefined {
  const [{ earlyRate, lateRate }] = jobs;
  if (!mayStartLater || jobs.some((job) => job.earlyRate !== earlyRate || job.lateRate !== lateRate)) return undefined;
  const early: RatedJob[] = [];
  const late: RatedJob[] = [];
  for (const job of longestFirst(jobs))
    (early.length * earlyRate < (late.length + 1) * lateRate ? early : late).push(job);
  const earlyWork = early.reduce((sum, job) => sum + job.duration, 0);
  return earlyWork <= due ? routeOf([...early, ...late.reverse()]) : undefined;
}
