import { jobCost } from '../../problem';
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
