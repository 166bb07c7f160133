import { algorithmsFor } from '../algorithms';
import { findFault } from '../checker/find-fault';
import { EngineFault } from '../engine-fault';
import type { Outcome, RankedSolution } from '../outcome';
import type { Problem } from '../problem';
import { timeSequences } from '../timing';
import { isProven } from './create-run';
import type { SharedBest } from './shared-best';

/** What the best plan and bound amount to at this moment. The plan is checked once more, as it may come from another thread. */
export function readOutcome(known: SharedBest, method: string, seconds: number): Outcome {
  const { problem, bound } = known;
  const algorithms = algorithmsFor(problem);
  // An exact method that was stopped before its first plan leaves the one by due date.
  const { excess, ...solution } = known.plan() ?? anyPlan(problem);
  if (excess !== 0) {
    if (bound < Infinity) return { method, seconds, status: 'unknown', nearest: solution };
    const conflict = known.conflict() ?? algorithms.everyRule();
    return { method, seconds, status: 'infeasible', conflict, nearest: solution };
  }
  const fault = findFault(problem, solution);
  if (fault) throw new EngineFault(fault);
  const lowerBound = bound > -Infinity ? bound : algorithms.firstBound();
  return {
    method,
    seconds,
    status: isProven(lowerBound, solution.cost) ? 'optimal' : 'feasible',
    solution,
    lowerBound,
  };
}

function anyPlan(problem: Problem): RankedSolution {
  const { order, machines } = algorithmsFor(problem).dueDateSequences();
  return timeSequences(problem, order, machines);
}
