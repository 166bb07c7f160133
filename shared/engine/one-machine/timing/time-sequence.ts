import type { Solution } from '../../outcome';
import type { Order, Problem } from '../../problem';
import { ruleExcess } from './broken-rules';
import { earliestStarts } from './earliest-starts';
import { timeLeniently } from './lenient-timing';

/** The cheapest timing of a sequence, and the earliest among equals; undefined if every timing breaks a rule. */
export function timeSequence(problem: Problem, sequence: Order): Solution | undefined {
  const earliest = earliestStarts(problem, sequence);
  return ruleExcess(problem, sequence, earliest) > 0 ? undefined : timeLeniently(problem, sequence, earliest);
}
