import { leastChangeoverCost } from '../changeovers';
import { timeWindows } from '../feasibility/time-windows';
import { costAt, toJobArrays } from '../job-arrays';
import type { Problem } from '../../problem';
import { tightenWindows } from '../windows';
import { Overload, type WeightedWindows } from './overload';

/** Distances at which the overload is sampled: fewer for very many jobs. */
const samplesFor = (jobs: number): number => Math.max(2, Math.min(16, Math.floor(100_000 / jobs)));

/** Covers the rounding in sums of fractions. */
const ROUNDING = 1 - 1e-9;

/**
 * A bound for the three summed goals, O(n log n). Each job first pays what it would with the machine to itself. The
 * rest is Σ rate × distance from its best place = ∫ (the rates of the jobs that are further than x from it) dx, and
 * the overload bounds that integrand.
 */
export function summedBound(whole: Problem): number {
  const problem = tightenWindows(whole);
  const jobs = toJobArrays(problem);
  const { deadline, earlyRate, lateRate } = jobs;
  const { release, length } = timeWindows(problem);
  const firstEnd = (job: number): number => release[job] + length[job];
  const withinReach = (date: number, job: number): number => Math.max(firstEnd(job), Math.min(date, deadline[job]));
  const bestEnd = jobs.earlyBefore.map(withinReach);
  const bestStart = bestEnd.map((end, job) => end - length[job]);
  const due = jobs.due.map(withinReach);
  const alone = bestEnd.reduce((sum, end, job) => sum + costAt(jobs, job, end), 0);

  const late = distanceCost({ from: release, until: due, length, weight: lateRate }, 'later');
  const early = distanceCost({ from: bestStart, until: deadline, length, weight: earlyRate }, 'earlier');
  const lesserRate = earlyRate.map((rate, job) => Math.min(rate, lateRate[job]));
  const either = distanceCost({ from: bestStart, until: due, length, weight: lesserRate }, 'both');
  const avoidableFee = jobs.lateFee.map((fee, job) => (jobs.due[job] >= firstEnd(job) ? fee : 0));
  const fees = new Overload({ from: release, until: due, length, weight: avoidableFee }).lostWeight(0, 0);
  return alone + leastChangeoverCost(whole) + Math.ceil((Math.max(late + early, either) + fees) * ROUNDING);
}

function distanceCost(windows: WeightedWindows, side: 'earlier' | 'later' | 'both'): number {
  const overload = new Overload(windows);
  const furthest = overload.shortfall() / (side === 'both' ? 2 : 1);
  const samples = samplesFor(overload.count);
  let [cost, covered] = [0, 0];
  for (let sample = 1; sample <= samples; sample++) {
    const reach = Math.ceil(furthest * (sample / (samples + 1)) ** 1.5);
    if (reach <= covered) continue;
    // Distances are whole: a job further than `reach - 1` pays for every unit from `covered` up to `reach`.
    cost +=
      (reach - covered) * overload.lostWeight(side === 'later' ? 0 : reach - 1, side === 'earlier' ? 0 : reach - 1);
    covered = reach;
  }
  return cost;
}
