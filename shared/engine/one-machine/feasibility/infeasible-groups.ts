import type { Problem } from '../../problem';
import { cheapestSequence } from '../subset-labelling/cheapest-sequence';
import { ruleExcess } from '../timing/broken-rules';
import { earliestStarts } from '../timing/earliest-starts';

const GROUP = 14;

/**
 * True if some group of jobs with neighbouring deadlines has no plan even alone. This finds the clashes that only the
 * true changeovers cause, among any number of jobs. Takes a `deadlineCore`, from which jobs may be left out.
 */
export function* hasImpossibleGroup(core: Problem): Generator<void, boolean, void> {
  const jobs = core.jobs.map((job) => ({ ...job, after: [] })).sort((a, b) => a.deadline - b.deadline);
  for (let first = 0; first < jobs.length; first += GROUP / 2) {
    const group = { ...core, jobs: jobs.slice(first, first + GROUP) };
    const byDeadline = [...group.jobs.keys()];
    if (ruleExcess(group, byDeadline, earliestStarts(group, byDeadline)) === 0) continue;
    if ((yield* cheapestSequence(group)) === 'no plan') return true;
    if (first % (10 * GROUP) === 0) yield;
  }
  return false;
}
