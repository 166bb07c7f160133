import type { Algorithms } from '../algorithms';
import type { Problem } from '../problem';
import { cheapBound } from './bounds/cheap-bound';
import { ownWindowsBound } from './bounds/own-windows';
import { everyRule } from './feasibility/conflict';
import { explainNoPlan } from './feasibility/explain-no-plan';
import { eddSequence } from './methods/earliest-due-date';
import { offerRuleSequences } from './methods/offer-rule-sequences';
import { proofSteps } from './proof-steps';
import { searchSteps } from './search/search-steps';

export const oneMachineAlgorithms = (problem: Problem): Algorithms => ({
  firstBound: () => ownWindowsBound(problem),
  cheapBound: () => cheapBound(problem),
  dueDateSequences: () => ({ order: eddSequence(problem) }),
  offerRules: (run) => offerRuleSequences(problem, run),
  searchSteps: (run) => searchSteps(problem, run),
  proofSteps: (run) => proofSteps(problem, run),
  explainNoPlan,
  everyRule: () => everyRule(problem),
});
