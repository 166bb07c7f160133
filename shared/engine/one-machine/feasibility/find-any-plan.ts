import { makeJob, type Problem } from '../../problem';
import { unpriced } from '../changeovers';
import { cheapestSequence, MOST_JOBS } from '../subset-labelling/cheapest-sequence';
import { firstSteps } from '../../steps';
import { ruleExcess } from '../timing/broken-rules';
import { earliestStarts } from '../timing/earliest-starts';
import { deadlineCore } from './deadline-core';
import { fitWindows } from './carlier';
import { hasImpossibleGroup } from './infeasible-groups';
import { plainlyHasNoPlan } from './quick-infeasibility';

/** A small problem leaves branching on windows after this many steps, for the programme that knows every rule. */
const BRANCHING_STEPS = 20;

/** A sequence that obeys every rule, whatever it costs; 'no plan' if that is proven; undefined if neither is in reach. */
export function* findAnyPlan(problem: Problem): Generator<void, number[] | 'no plan' | undefined, void> {
  if (plainlyHasNoPlan(problem)) return 'no plan';
  const core = deadlineCore(problem);
  if (problem.changeovers && (yield* hasImpossibleGroup(core.problem))) return 'no plan';
  const isSmall = core.problem.jobs.length <= MOST_JOBS;
  const attempts = [firstSteps(fitWindows(core.problem), isSmall ? BRANCHING_STEPS : Infinity)];
  if (isSmall && core.problem.jobs.length > 0) attempts.push(cheapestSequence(core.problem));
  for (const attempt of attempts) {
    const found = yield* attempt;
    if (found === 'no plan') return found;
    const sequence = core.completed(found ?? []);
    if (ruleExcess(problem, sequence, earliestStarts(problem, sequence)) === 0) return sequence;
  }
  if (problem.jobs.length > MOST_JOBS) return undefined;
  const jobs = problem.jobs.map(({ duration, release, deadline, family, after }) =>
    makeJob({ duration, release, deadline, family, after }),
  );
  return yield* cheapestSequence({ ...problem, goal: 'tardiness', jobs, changeovers: unpriced(problem.changeovers) });
}
