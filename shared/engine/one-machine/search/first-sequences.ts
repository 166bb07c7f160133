import type { Steps } from '../../method';
import { dispatch } from '../methods/dispatch/dispatch';
import { eddSequence } from '../methods/earliest-due-date';
import type { Order, Problem } from '../../problem';
import { apparentCost } from './apparent-cost';
import { chooseParameters } from './parameters';
import { isVShaped } from './v-shape';

/** Below this many jobs, searching finds a good sequence sooner than trying more rules would. */
const FEW_JOBS = 150;
/** Above this many, each rule takes long enough to hold up the search. */
const MANY_JOBS = 3000;

/** Offers sequences to start from, each made in O(n log n). All obey `after`. */
export function* firstSequenceSteps(problem: Problem, offer: (sequence: Order) => void): Steps {
  const { length } = problem.jobs;
  offer(dispatch(problem, apparentCost(2, 5)));
  yield;
  if (isVShaped(problem)) return;
  offer(eddSequence(problem));
  yield;
  if (length < FEW_JOBS || problem.goal === 'max-lateness') return;
  // A long lookahead gives a cheaper start but makes the wrong jobs late, which a whole-plan search is slow to undo.
  const { plain, mostJobs } = chooseParameters(problem);
  if (plain && length <= mostJobs) return;
  const trials = length > MANY_JOBS ? 2 : 6;
  for (let trial = 1; trial <= trials; trial++) {
    const lookahead = (length / 8) ** (trial / (trials + 1));
    const sequence = dispatch(problem, apparentCost(lookahead, trial % 2 === 1 ? 15 : 4));
    yield;
    offer(sequence);
    yield;
  }
}
