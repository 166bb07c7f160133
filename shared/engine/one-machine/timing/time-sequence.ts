import type { Solution } from '../../outcome';
import type { Order, Problem } from '../../problem';
import { ruleExcess } from './broken-rules';
import { earliestStarts } from './earliest-starts';
import { timeLeniently } from './lenient-timing';

/** The cheapest timing of an order, and the earliest among equals; undefined if every timing breaks a rule. */
export function timeSequence(problem: Problem, order: Order): Solution | undefined {
  const earliest = earliestStarts(problem, order);
  return ruleExcess(problem, order, earliest) > 0 ? undefined : timeLeniently(problem, order, earliest);
}
