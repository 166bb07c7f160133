import { everyRule } from '../feasibility/conflict';
import { offerRuleOrders } from '../methods/offer-rule-orders';
import type { Run, Steps } from '../method';
import type { Findings } from './findings';

export function* explainNoPlan(findings: Findings, run: Run): Steps {
  findings.postConflict(everyRule(findings.problem));
  yield;
  offerRuleOrders(findings.problem, run);
}
