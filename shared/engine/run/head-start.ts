import { ownWindowsBound } from '../bounds/own-windows';
import type { Method } from '../method';
import { auto } from '../methods/auto';
import { offerRuleOrders } from '../methods/offer-rule-orders';
import { search } from '../methods/search';
import { seededRandom } from '../random';
import { createRun } from './create-run';
import type { Findings } from './findings';

/**
 * The first bound, and first plans for the methods that improve on any plan, in O(n log n). It comes before all other
 * work, so there is an answer however short the time, and the present order is there first to win every tie.
 */
export function giveHeadStart(findings: Findings, method: Method): void {
  const { problem } = findings;
  const run = createRun(findings, { random: seededRandom(0), timeIsUp: () => false });
  run.raiseBound(ownWindowsBound(problem));
  if (method !== auto && method !== search) return;
  if (problem.presentOrder) run.offer(problem.presentOrder);
  offerRuleOrders(problem, run);
}
