import { ownWindowsBound } from '../one-machine/bounds/own-windows';
import { findFault } from '../checker';
import { EngineFault } from '../engine-fault';
import { everyRule } from '../one-machine/feasibility/conflict';
import { eddSequence } from '../one-machine/methods/earliest-due-date';
import type { Outcome } from '../outcome';
import { timeLeniently } from '../one-machine/timing/lenient-timing';
import { isProven } from './create-run';
import type { SharedBest } from './shared-best';

/** What the best plan and bound amount to at this moment. The plan is checked once more, as it may come from another thread. */
export function readOutcome(known: SharedBest, method: string, seconds: number): Outcome {
  const { problem, bound } = known;
  const plan = known.plan();
  const solution = plan
    ? { order: plan.order, starts: plan.starts, cost: plan.cost }
    : timeLeniently(problem, eddSequence(problem));
  if (plan?.excess !== 0) {
    if (bound < Infinity) return { method, seconds, status: 'unknown', nearest: solution };
    const conflict = known.conflict() ?? everyRule(problem);
    return { method, seconds, status: 'infeasible', conflict, nearest: solution };
  }
  const fault = findFault(problem, solution);
  if (fault) throw new EngineFault(fault);
  const lowerBound = bound > -Infinity ? bound : ownWindowsBound(problem);
  return {
    method,
    seconds,
    status: isProven(lowerBound, solution.cost) ? 'optimal' : 'feasible',
    solution,
    lowerBound,
  };
}
