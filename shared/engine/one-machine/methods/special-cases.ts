import type { Method } from '../../method';
import type { Problem } from '../../problem';
import { commonDueDp, commonDueWork } from './common-due-date';
import { isProvenOptimal, suitsTheorems } from './dispatch/optimal-cases';
import { edd, eddSequence } from './earliest-due-date';
import { moore } from './moore';
import { spt, sptSequence, wspt, wsptSequence } from './shortest-first';

/** Table cells that the common due date programme fills in well under a second. */
const CHEAP_WORK = 3e8;

const RULES = [
  { method: edd, sequenceOf: eddSequence },
  { method: spt, sequenceOf: sptSequence },
  { method: wspt, sequenceOf: wsptSequence },
];

/** The method that proves this problem's optimum at once because of a special structure, if there is one. O(n log n). */
export function specialCaseMethod(problem: Problem): Method | undefined {
  if (!moore.whyNot(problem)) return moore;
  const rule = suitsTheorems(problem) && RULES.find(({ sequenceOf }) => isProvenOptimal(problem, sequenceOf(problem)));
  if (rule) return rule.method;
  return commonDueWork(problem) <= CHEAP_WORK ? commonDueDp : undefined;
}
