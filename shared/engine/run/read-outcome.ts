import { ownWindowsBound } from '../bounds/own-windows';
import { findFault } from '../checker';
import { EngineFault } from '../engine-fault';
import { everyRule } from '../feasibility/conflict';
import { eddOrder } from '../methods/earliest-due-date';
import type { Outcome } from '../outcome';
import { timeLeniently } from '../timing/lenient-timing';
import { isProven } from './create-run';
import type { Findings } from './findings';

/** What the findings amount to at this moment. The plan is checked once more, as it may come from another thread. */
export function readOutcome(findings: Findings, method: string, seconds: number): Outcome {
  const { problem, bound } = findings;
  const plan = findings.plan();
  const solution = plan
    ? { order: plan.order, starts: plan.starts, cost: plan.cost }
    : timeLeniently(problem, eddOrder(problem));
  if (plan?.excess !== 0) {
    if (bound < Infinity) return { method, seconds, status: 'unknown', nearest: solution };
    const conflict = findings.conflict() ?? everyRule(problem);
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
