import { jobCost, type Job } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import { workingTimeOf } from '../../working-time';

/** What the jobs cost when they end at these times, without the changeovers. */
export function costOfEnds({ goal, jobs, shop }: ShopProblem, ends: Float64Array): number {
  const paidAt = ends.slice();
  for (const members of shop.jointEnds) paidAt[members[0]] = Math.max(...members.map((job) => ends[job]));
  let cost = goal === 'max-lateness' ? -Infinity : 0;
  jobs.forEach((job, index) => {
    if (job.due === Infinity) return;
    const own = jobCost(
      goal,
      job,
      workingTimeOf(shop.calendars[shop.operations[index].costCalendar]).workedAt(paidAt[index]),
    );
    cost = goal === 'max-lateness' ? Math.max(cost, own) : cost + own;
  });
  return cost === -Infinity ? 0 : cost;
}

/** What it typically costs to move a dated job by so much time from where it is best. */
export function delayCost({ goal, jobs }: ShopProblem, delay: number): number {
  const dated = jobs.filter(({ due }) => due < Infinity);
  if (dated.length === 0) return 0;
  if (goal === 'max-lateness') return delay;
  if (goal === 'late-jobs') return 1 / 4;
  const rateOf = ({ lateRate, earlyRate }: Job): number => Math.max(lateRate, goal === 'jit' ? earlyRate : 0);
  return dated.reduce((sum, job) => sum + rateOf(job) * delay + job.lateFee / 4, 0) / dated.length;
}
