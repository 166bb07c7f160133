import type { Conflict } from '../../outcome';
import { makeJob } from '../../problem';
import type { ShopProblem } from '../../shop-problem';
import type { IndexedShop } from '../bounds/indexed-shop';

/** One thing that a planner could drop: a date, a pin, the wait for an earlier job, or the job itself. */
export type Demand = { readonly job: number } & (
  | { readonly kind: 'release' | 'deadline'; readonly time: number }
  | { readonly kind: 'pin' | 'job' }
  | { readonly kind: 'after'; readonly earlier: number }
);

const RULES = {
  release: ['release'],
  deadline: ['deadline'],
  pin: ['release', 'deadline'],
  after: ['after'],
  job: [],
} as const;

/** All that these jobs ask, among themselves. A job with no rule matters only for what may follow it on a machine. */
export function demandsOf({ problem, modesOf, leastGaps }: IndexedShop, among: Iterable<number>): Demand[] {
  const jobs = new Set(among);
  return [...jobs].flatMap((job) => {
    const { release, deadline, after } = problem.jobs[job];
    const demands = after
      .filter((earlier) => jobs.has(earlier))
      .map((earlier): Demand => ({ job, kind: 'after', earlier }));
    if (release > 0) demands.push({ job, kind: 'release', time: release });
    if (deadline < Infinity) demands.push({ job, kind: 'deadline', time: deadline });
    if (problem.shop.operations[job].pin !== undefined) demands.push({ job, kind: 'pin' });
    if (modesOf[job].some(({ machine }) => leastGaps[machine])) demands.push({ job, kind: 'job' });
    return demands;
  });
}

export const jobsOf = (demands: readonly Demand[]): number[] => [
  ...new Set(demands.flatMap((demand) => (demand.kind === 'after' ? [demand.earlier, demand.job] : [demand.job]))),
];

export function asConflict(demands: readonly Demand[]): Conflict {
  const rulesOf = new Map(jobsOf(demands).map((job) => [job, new Set<Conflict[number]['rules'][number]>()]));
  for (const { job, kind } of demands) for (const rule of RULES[kind]) rulesOf.get(job)?.add(rule);
  return Array.from(rulesOf, ([job, rules]) => ({ job, rules: [...rules] })).sort((a, b) => a.job - b.job);
}

/**
 * The shop with only these demands and their jobs, and no costs. If it has no plan, nor has the whole. A machine that
 * loses jobs gets its least changeovers, since those jobs might have run in between.
 */
export function withOnly({ problem, modesOn, leastGaps }: IndexedShop, demands: readonly Demand[]): ShopProblem {
  const kept = jobsOf(demands);
  const placeOf = new Map(kept.map((job, place) => [job, place]));
  const jobs = kept.map((job) => {
    const { duration, family } = problem.jobs[job];
    return { ...makeJob({ duration, family }), after: new Array<number>() };
  });
  const operations = kept.map((job) => ({ ...problem.shop.operations[job], pin: undefined as number | undefined }));
  for (const demand of demands) {
    const place = placeOf.get(demand.job) ?? 0;
    if (demand.kind === 'after') jobs[place].after.push(placeOf.get(demand.earlier) ?? 0);
    else if (demand.kind === 'pin') operations[place].pin = problem.shop.operations[demand.job].pin;
    else if ('time' in demand) jobs[place][demand.kind] = demand.time;
  }
  const machines = problem.shop.machines.map((machine, index) => {
    const table = modesOn[index].every(({ job }) => placeOf.has(job)) ? machine.changeovers : leastGaps[index];
    return { ...machine, changeovers: table && { initial: table.initial, between: table.between } };
  });
  const { calendars, toolCounts } = problem.shop;
  return {
    goal: 'tardiness',
    noIdle: false,
    jobs,
    shop: { calendars, machines, toolCounts, operations, jointEnds: [] },
  };
}
