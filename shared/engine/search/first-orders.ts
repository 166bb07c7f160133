import type { Steps } from '../method';
import { dispatch } from '../methods/dispatch/dispatch';
import { eddOrder } from '../methods/earliest-due-date';
import type { Order, Problem } from '../problem';
import { apparentCost } from './apparent-cost';

/** Below this many jobs, searching finds a good order sooner than trying more rules would. */
const FEW_JOBS = 150;
const MOST_LOOKAHEADS = 5;

/** Offers orders to start from, the quickest first. All obey `after`. */
export function* firstOrderSteps(problem: Problem, offer: (order: Order) => void): Steps {
  const { length } = problem.jobs;
  offer(dispatch(problem, apparentCost(2, 5)));
  yield;
  offer(eddOrder(problem));
  if (length < FEW_JOBS || problem.goal === 'max-lateness') return;
  for (let trial = 0; trial < MOST_LOOKAHEADS; trial++) {
    const lookahead = 0.5 * (length / 4) ** (trial / MOST_LOOKAHEADS);
    for (const reluctance of problem.changeovers ? [3, 15] : [0]) {
      yield;
      offer(dispatch(problem, apparentCost(lookahead, reluctance)));
    }
  }
}
