import { endOfWork, firstStartOf, lastStartOf, type IndexedShop } from './indexed-shop';
import { lastAffordableEnd, leastCost, paidAt, totalCost } from './payers';

/** When each job can start and end, by the clock. */
export interface TimeWindows {
  readonly earliestStart: number[];
  readonly earliestEnd: number[];
  readonly latestStart: number[];
  readonly latestEnd: number[];
}

/** The windows if no machine or tool were ever busy. A job that fits nowhere gets an empty one. */
export function routeWindows(
  { problem: { jobs, shop }, timingsOf, followers, topological }: IndexedShop,
  deadlines: readonly number[] = jobs.map((job) => job.deadline),
): TimeWindows {
  const [earliestStart, earliestEnd] = [jobs.map(() => Infinity), jobs.map(() => Infinity)];
  const [latestStart, latestEnd] = [jobs.map(() => -Infinity), jobs.map(() => -Infinity)];
  for (const job of topological) {
    let ready = 0;
    for (const earlier of jobs[job].after) ready = Math.max(ready, earliestEnd[earlier] + shop.operations[job].lag);
    for (const mode of timingsOf[job]) {
      const start = firstStartOf(mode, ready);
      earliestStart[job] = Math.min(earliestStart[job], start);
      earliestEnd[job] = Math.min(earliestEnd[job], endOfWork(mode.clock, start, mode.duration));
    }
  }
  for (let place = jobs.length - 1; place >= 0; place--) {
    const job = topological[place];
    let needed = deadlines[job];
    for (const later of followers[job]) needed = Math.min(needed, latestStart[later] - shop.operations[later].lag);
    for (const mode of timingsOf[job]) {
      const start = lastStartOf(mode, Infinity, needed);
      if (start < mode.firstStart) continue;
      latestStart[job] = Math.max(latestStart[job], start);
      latestEnd[job] = Math.max(latestEnd[job], endOfWork(mode.clock, start, mode.duration));
    }
  }
  return { earliestStart, earliestEnd, latestStart, latestEnd };
}

export const isEmptyWindow = (
  { earliestStart, earliestEnd, latestStart, latestEnd }: TimeWindows,
  job: number,
): boolean =>
  earliestStart[job] > latestStart[job] || earliestEnd[job] > latestEnd[job] || earliestEnd[job] === Infinity;

/** What each payer costs at least. */
export const leastCosts = ({ problem, payers }: IndexedShop, { earliestEnd, latestEnd }: TimeWindows): number[] =>
  payers.map((payer) => leastCost(problem.goal, payer.dates, paidAt(payer, earliestEnd), paidAt(payer, latestEnd)));

/** The windows of the plans that cost no more than `mostCost`, which is at least what `windows` alone cost. */
export function affordableWindows(shop: IndexedShop, windows: TimeWindows, mostCost: number): TimeWindows {
  const { goal, jobs } = shop.problem;
  const costs = leastCosts(shop, windows);
  const spare = mostCost - totalCost(goal, costs);
  const deadlines = jobs.map((job) => job.deadline);
  shop.payers.forEach((payer, index) => {
    const last = lastAffordableEnd(goal, payer, goal === 'max-lateness' ? mostCost : costs[index] + spare);
    for (const job of payer.members) deadlines[job] = Math.min(deadlines[job], last);
  });
  return routeWindows(shop, deadlines);
}
