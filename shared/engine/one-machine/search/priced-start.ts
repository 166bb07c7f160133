import type { Run } from '../../method';
import type { Order, Problem } from '../../problem';
import { timeWindows } from '../feasibility/time-windows';
import { toJobArrays } from '../job-arrays';
import { BoundTarget } from '../lagrangian/bound-target';
import { tightEnds } from '../lagrangian/end-windows';
import { linkForest } from '../lagrangian/linked-ends';
import { boundByPrices } from '../lagrangian/price-bound';
import { dispatch } from '../methods/dispatch/dispatch';
import { apparentCost } from './apparent-cost';

const FEWEST_JOBS = 150;
const PERIODS = 64;
/** Links that add less than this share to the cost are left to the search. */
const LEAST_LINK_COST = 0.1;
const [LOOKAHEAD, RELUCTANCE] = [10, 10];

/**
 * No move of the search takes a job far together with those that it is linked to, but time prices do. So where `after`
 * costs much on a long plan, this gives a start from the ends that they pick. The run must have a plan.
 */
export function* pricedStart(problem: Problem, run: Run): Generator<void, Order | undefined, void> {
  if (problem.jobs.length < FEWEST_JOBS || problem.jobs.every((job) => job.after.length === 0)) return undefined;
  const arrays = toJobArrays(problem);
  const target = new BoundTarget({ ...run, raiseBound: () => undefined }, Infinity);
  const effort = { span: 20, periodsPerJob: PERIODS / arrays.count, forest: linkForest(problem, arrays) };
  const prices = yield* boundByPrices(arrays, timeWindows(problem).length, tightEnds(problem, arrays), target, effort);
  if (target.isReached || prices.linkCost <= LEAST_LINK_COST * target.proven) return undefined;
  // At one rate for a unit of duration, the rule goes by these dates and the changeovers alone.
  const jobs = problem.jobs.map((job, index) => ({
    ...job,
    due: prices.cheapestEnd[index],
    lateFee: 0,
    lateRate: job.duration + 0.1,
  }));
  return dispatch({ ...problem, goal: 'tardiness', jobs }, apparentCost(LOOKAHEAD, RELUCTANCE));
}
