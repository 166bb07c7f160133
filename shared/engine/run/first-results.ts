import { ownWindowsBound } from '../one-machine/bounds/own-windows';
import type { Method } from '../method';
import { auto } from '../methods/auto';
import { offerRuleSequences } from '../one-machine/methods/offer-rule-sequences';
import { search } from '../methods/search';
import { seededRandom } from '../random';
import { createRun } from './create-run';
import type { SharedBest } from './shared-best';

/**
 * The first bound, and first plans for the methods that improve on any plan, in O(n log n). It comes before all other
 * work, so there is an answer however short the time, and the present order is there first to win every tie.
 */
export function postFirstResults(known: SharedBest, method: Method): void {
  const { problem } = known;
  const run = createRun(known, { random: seededRandom(0), timeIsUp: () => false });
  run.raiseBound(ownWindowsBound(problem));
  if (method !== auto && method !== search) return;
  if (problem.presentOrder) run.offer(problem.presentOrder);
  offerRuleSequences(problem, run);
}
