import { findAnyPlan } from './feasibility/find-any-plan';
import { leastMaxLateness } from './feasibility/least-max-lateness';
import type { Run, Steps } from '../method';
import type { Problem } from '../problem';
import { lagrangianSteps } from './lagrangian/lagrangian-steps';
import { FEW_JOBS, MOST_JOBS, subsetLabellingSteps } from './subset-labelling/cheapest-sequence';
import { inTurns } from '../steps';
import { specialCaseMethod } from './methods/special-cases';

/** Steps for finding a plan or proving that there is none, before the bounds get their turns too. */
const FIRST_PLAN_STEPS = 50;
/** On more jobs, the programme over subsets does better to wait for the ng-routes to guide it. */
const MOST_JOBS_UNGUIDED = 20;

/** Tries each way to a proof that suits the problem, the quickest first. Ends when there is none left to try. */
export function* proofSteps(problem: Problem, run: Run): Steps {
  if (problem.jobs.length <= FEW_JOBS) yield* subsetLabellingSteps(problem, run);
  else specialCaseMethod(problem)?.solve(problem, run);
  if (run.shouldStop()) return;
  const anyPlan = secureAnyPlan(problem, run);
  for (let step = 0; step < FIRST_PLAN_STEPS && !anyPlan.next().done; step++) yield;
  if (run.shouldStop()) return;
  yield* inTurns(anyPlan, proveCost(problem, run));
}

/** Gives up as soon as the search finds a plan. */
function* secureAnyPlan(problem: Problem, run: Run): Steps {
  const attempt = findAnyPlan(problem);
  while (run.bestCost() === Infinity) {
    const { done, value } = attempt.next();
    if (value === 'no plan') run.raiseBound(Infinity);
    else if (value) run.offer(value);
    if (done) return;
    yield;
  }
}

function* proveCost(problem: Problem, run: Run): Steps {
  const { goal, jobs, changeovers } = problem;
  const atAnySize = goal === 'max-lateness' ? leastMaxLateness(problem, run) : lagrangianSteps(problem, run);
  if (jobs.length > MOST_JOBS) return yield* atAnySize;
  const overSubsets = subsetLabellingSteps(problem, run);
  // The proofs for any size relax these rules, so they may be slow to close the gap.
  const isRelaxed = changeovers || jobs.some((job) => job.after.length > 0);
  if (isRelaxed && (goal === 'max-lateness' || jobs.length <= MOST_JOBS_UNGUIDED)) {
    return yield* inTurns(atAnySize, overSubsets);
  }
  yield* atAnySize;
  yield* overSubsets;
}
