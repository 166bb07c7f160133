import type { Run, Steps } from '../../method';
import { topologicalOrder } from '../../precedence';
import { outranks, type Rank } from '../../run/shared-best';
import { orderDatesOf } from '../dispatch/order-dates';
import type { Found } from './annealing';
import { Simulation, type Priorities } from './simulation';
import type { TrialPlan } from './trial-plan';

/** A dispatch rule in the manner of apparent tardiness cost. All but the powers are logarithms, in mean durations. */
const FIRST_RULE = {
  lookAhead: 1,
  durationPower: 0.7,
  routePower: 0.3,
  /** How much more a job's time counts on the busiest machine than on one that is less so. */
  loadPower: 2,
  waitPerStep: -0.5,
  waitLoss: 1.5,
  changeoverLoss: 1,
  /** How much a job loses by a later priced start. */
  pricedLoss: -1.5,
};
type Rule = typeof FIRST_RULE;
/** Where many machines share the work, a plan can keep close to the priced starts. */
const STRICTLY_PRICED: Rule = { ...FIRST_RULE, pricedLoss: 0.5, waitLoss: 3.5, changeoverLoss: 2.4 };

/** Stands in for no date at all. */
const FAR_OFF = 1e12;

/** By machine: when it would be done with its share of the work, as a share of the latest such time. */
function loadShares({ shop }: TrialPlan): number[] {
  const { firstMode, modeMachine, modeDuration, clocks, isUnlimited } = shop;
  const work = clocks.map(() => 0);
  for (let job = 0; job < shop.jobs; job++)
    for (let mode = firstMode[job]; mode < firstMode[job + 1]; mode++)
      work[modeMachine[mode]] += modeDuration[mode] / (firstMode[job + 1] - firstMode[job]);
  const ends = clocks.map((clock, machine) => 1 + (isUnlimited[machine] ? 0 : clock.endAt(Math.round(work[machine]))));
  const last = Math.max(...ends);
  return ends.map((end) => end / last);
}

/** Simulates the shop under a dispatch rule, and tunes the rule to it. That gives a large shop a good first plan. */
export class PrioritySearch {
  best?: Found;
  private rule = FIRST_RULE;
  private pricedStarts?: Float64Array;
  private readonly priorities: Priorities;
  private readonly simulation: Simulation;
  private readonly backwards: number[];
  private readonly loads: number[];

  constructor(private readonly plan: TrialPlan) {
    const { shop } = plan;
    const [merit, startBy] = [new Float64Array(shop.jobs), new Float64Array(shop.jobs)];
    this.priorities = { merit, startBy, slackLoss: 0, waitLoss: 0, changeoverLoss: 0 };
    this.simulation = new Simulation(shop, this.priorities);
    this.backwards = topologicalOrder(shop.problem).reverse();
    this.loads = loadShares(plan);
  }

  /** From now on jobs are wanted at these times, and not by their dates. It forgets its best plan. */
  follow(pricedStarts: Float64Array): void {
    [this.pricedStarts, this.best] = [pricedStarts, undefined];
  }

  *tune({ random, elapsedShare }: Run, trials: number, untilShare: number): Steps {
    yield* this.improves(this.rule);
    if (this.pricedStarts && (yield* this.improves(STRICTLY_PRICED))) this.rule = STRICTLY_PRICED;
    for (let trial = 0; trial < trials && elapsedShare() < untilShare; trial++) {
      const tried = { ...this.rule };
      for (const name of Object.keys(tried) as (keyof Rule)[]) {
        const range = name === 'durationPower' || name === 'routePower' ? 0.6 : 2;
        if (random.below(3) === 0) tried[name] += range * (random.fraction() - 0.5);
      }
      if (yield* this.improves(tried)) this.rule = tried;
    }
  }

  private *improves(rule: Rule): Generator<void, boolean, void> {
    this.setPriorities(rule);
    yield* this.simulation.run();
    const rank = this.rank();
    if (this.best && !outranks(rank, this.best)) return false;
    const { order, mode, lane, heldUntil } = this.simulation.plan;
    this.best = { ...rank, snapshot: { order: order.slice(), mode: mode.slice(), lane: lane.slice(), heldUntil } };
    return true;
  }

  private setPriorities(rule: Rule): void {
    const { priorities, plan, pricedStarts } = this;
    const { problem, meanDuration, successor, jobs, modeMachine, firstMode } = plan.shop;
    const { weight, startForDue, startForDeadline } = orderDatesOf(problem);
    priorities.slackLoss = Math.exp(-rule.lookAhead) / meanDuration;
    priorities.waitLoss = Math.exp(rule.waitLoss) / meanDuration + priorities.slackLoss;
    priorities.changeoverLoss = Math.exp(rule.changeoverLoss) / meanDuration;
    const timePrices = this.loads.map((load) => load ** Math.max(0, rule.loadPower));
    const [routeWork, steps] = [new Float64Array(jobs), new Float64Array(jobs)];
    for (const job of this.backwards) {
      const duration = Math.max(problem.jobs[job].duration, meanDuration / 100);
      const next = successor[job];
      routeWork[job] = duration * timePrices[modeMachine[firstMode[job]]] + (next < jobs ? routeWork[next] : 0);
      steps[job] = next < jobs ? steps[next] + 1 : 0;
      const rate = startForDeadline[job] < Infinity ? weight[job] + plan.excessRate : weight[job] || 0.1;
      priorities.merit[job] =
        Math.log(rate) - rule.durationPower * Math.log(duration) - rule.routePower * Math.log(routeWork[job]);
      if (pricedStarts) priorities.merit[job] -= (Math.exp(rule.pricedLoss) * pricedStarts[job]) / meanDuration;
      const lastStart = Math.min(FAR_OFF, (pricedStarts ?? startForDue)[job], startForDeadline[job] - 2 * meanDuration);
      priorities.startBy[job] = lastStart - steps[job] * meanDuration * Math.exp(rule.waitPerStep);
    }
    this.simulation.work += 4 * jobs;
  }

  private rank(): Rank {
    const { objective, costs, shop } = this.plan;
    const { end, changeoverCost, forbiddenChanges } = this.simulation;
    let [excess, cost] = [forbiddenChanges * shop.meanDuration, changeoverCost];
    for (const node of costs.priced) {
      excess += Math.max(0, end[node] - costs.lastEnd[node]);
      if (objective.due[node] < Infinity) cost += objective.cost(node, objective.workedAt(node, end[node]));
    }
    return { excess, cost: shop.problem.goal === 'max-lateness' ? costs.greatestLateness(end) : cost };
  }
}
