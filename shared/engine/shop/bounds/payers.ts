import { jobCost, type Goal, type Job } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf, type WorkingTime } from '../../working-time';

/** A job with a due date, or the jobs of a joint end. It pays at the latest end of its members. */
export interface Payer {
  readonly dates: Job;
  readonly members: readonly number[];
  /** In which its dates count. */
  readonly clock: WorkingTime;
}

export function payersOf({ jobs, shop }: ShopProblem): Payer[] {
  const joint = new Map(shop.jointEnds.map((members) => [members[0], members]));
  const payers: Payer[] = [];
  jobs.forEach((dates, job) => {
    const clock = workingTimeOf(shop.calendars[shop.operations[job].costCalendar]);
    if (dates.due < Infinity) payers.push({ dates, members: joint.get(job) ?? [job], clock });
  });
  return payers;
}

/** The working time at which it pays, if the jobs end at these times. */
export function paidAt({ members, clock }: Payer, ends: ArrayLike<number>): number {
  let latest = 0;
  for (const job of members) if (ends[job] > latest) latest = ends[job];
  return clock.isAlwaysOpen ? latest : clock.workedAt(latest);
}

/** The least cost of any end from `first` to `last`, in working time. */
export const leastCost = (goal: Goal, dates: Job, first: number, last: number): number =>
  jobCost(goal, dates, goal === 'jit' ? Math.max(first, Math.min(last, dates.due)) : first);

/** The plan's cost from those of its payers. */
export function totalCost(goal: Goal, costs: readonly number[]): number {
  if (goal === 'max-lateness' && costs.length > 0) return costs.reduce((worst, cost) => Math.max(worst, cost));
  return costs.reduce((sum, cost) => sum + cost, 0);
}

/** The last end, by the clock, that costs no more than `budget`. Below 0 if there is none. */
export function lastAffordableEnd(goal: Goal, { dates, clock }: Payer, budget: number): number {
  const { due, lateFee, lateRate } = dates;
  let lateness = budget;
  if (goal === 'late-jobs') lateness = budget >= 1 ? Infinity : 0;
  else if (goal !== 'max-lateness')
    lateness = budget < lateFee ? 0 : lateRate === 0 ? Infinity : Math.floor((budget - lateFee) / lateRate);
  return due + lateness < 0 ? -1 : clock.startAt(due + lateness);
}

/** The first such end under `jit`. */
export const firstAffordableEnd = ({ dates, clock }: Payer, budget: number): number =>
  dates.earlyRate === 0 ? 0 : clock.endAt(dates.earlyBefore - Math.floor(budget / dates.earlyRate));
