import type { Run, Steps } from '../../method';
import { everyRule } from '../../one-machine/feasibility/conflict';
import type { SharedBest } from '../../run/shared-best';
import type { ShopProblem } from '../../shop-problem';
import { offerRules } from '../dispatch/offer-rules';

export function* explainNoPlan(problem: ShopProblem, known: SharedBest, run: Run): Steps {
  known.postConflict(everyRule(problem));
  offerRules(problem, run);
  yield;
}
