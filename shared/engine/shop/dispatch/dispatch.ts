import type { Sequences } from '../../outcome';
import type { ShopProblem } from '../../shop-problem';
import { PartialSchedule } from '../timing/partial-schedule';
import { listSchedule, type Placement } from './list-schedule';
import { orderDatesOf } from './order-dates';
import { byKey, byModifiedDueDate, inTiers, type Rule } from './rule-queues';

export type DispatchRule = 'edd' | 'spt' | 'wspt' | 'mdd';

const RULES: Record<DispatchRule, (problem: ShopProblem) => Rule> = {
  edd: (problem) => byKey(orderDatesOf(problem).due),
  spt: ({ jobs }) => byKey(jobs.map((job) => job.duration)),
  wspt: (problem) =>
    byKey(
      orderDatesOf(problem).weight.map((weight, job) => (weight > 0 ? problem.jobs[job].duration / weight : Infinity)),
    ),
  mdd: byModifiedDueDate,
};

/** Takes the rule's choice of the jobs whose predecessors are placed, and appends it where it ends soonest. */
export const dispatchShop = (problem: ShopProblem, rule: DispatchRule): Sequences =>
  dispatchWithinRules(problem, RULES[rule](problem), 'append');

/** Follows the rule as it is if that breaks no hard rule. If it does, the jobs at risk go first. */
export function dispatchWithinRules(problem: ShopProblem, rule: Rule, placement: Placement): Sequences {
  let best = listSchedule(problem, rule, placement).sequences();
  const yielding = [deadlinesFirst(problem, rule), deadEndsLast(problem, rule)].filter((each) => each !== undefined);
  let least = yielding.length > 0 ? excessOf(problem, best) : 0;
  for (const each of yielding) {
    if (least === 0) break;
    const sequences = listSchedule(problem, each, placement).sequences();
    const excess = excessOf(problem, sequences);
    if (excess < least) [best, least] = [sequences, excess];
  }
  return best;
}

function excessOf(problem: ShopProblem, { order, machines = [] }: Sequences): number {
  const schedule = new PartialSchedule(problem);
  order.forEach((job, position) => {
    const { modes } = problem.shop.operations[job];
    schedule.append(job, modes.find(({ machine }) => machine === machines[position]) ?? modes[0]);
  });
  return schedule.excess;
}

/** The jobs that a deadline or a pin depends on, by their last start, and then the others. */
function deadlinesFirst(problem: ShopProblem, rule: Rule): Rule | undefined {
  const { startForDeadline } = orderDatesOf(problem);
  if (startForDeadline.every((start) => start === Infinity)) return undefined;
  return inTiers(
    (job) => (startForDeadline[job] < Infinity ? 0 : 1),
    (tier) => (tier === 0 ? byKey(startForDeadline) : rule),
  );
}

/** The more families may not follow a job, the later it goes: light colours before dark ones. */
function deadEndsLast({ jobs, shop }: ShopProblem, rule: Rule): Rule | undefined {
  const tables = new Set(shop.machines.map(({ changeovers }) => changeovers));
  const barred = new Map(
    [...tables].map((table) => [table, table?.between.map((row) => row.filter((time) => time === Infinity).length)]),
  );
  const tiers = jobs.map(
    ({ family }, job) => barred.get(shop.machines[shop.operations[job].modes[0].machine].changeovers)?.[family] ?? 0,
  );
  return tiers.some((tier) => tier > 0)
    ? inTiers(
        (job) => tiers[job],
        () => rule,
      )
    : undefined;
}
