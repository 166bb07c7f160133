import type { Run } from '../../method';
import type { Problem } from '../../problem';
import { eddSequence } from './earliest-due-date';
import { mddSequence } from './modified-due-date';
import { wsptSequence } from './shortest-first';

/** Gives a slow exact method a plan to leave behind if it is stopped, and a cost to beat. */
export function offerRuleSequences(problem: Problem, run: Run): void {
  for (const sequenceOf of [eddSequence, mddSequence, wsptSequence]) run.offer(sequenceOf(problem));
}
