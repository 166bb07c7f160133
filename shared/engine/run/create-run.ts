import { findFault } from '../checker';
import { EngineFault } from '../engine-fault';
import type { Run } from '../method';
import type { Random } from '../random';
import { ruleExcess } from '../timing/broken-rules';
import { earliestStarts } from '../timing/earliest-starts';
import { timeLeniently } from '../timing/lenient-timing';
import { outranks, type Findings } from './findings';

export interface RunSetting {
  readonly random: Random;
  readonly timeIsUp: () => boolean;
  /** Called the moment that this run makes the bound meet the plan. */
  readonly onProof?: () => void;
}

/** True if the bound has met the plan. Throws if it has passed it, which no true bound can. */
export function isProven(bound: number, cost: number): boolean {
  if (bound > cost) throw new EngineFault(`The lower bound ${bound} is above a checked plan's cost, ${cost}.`);
  return bound === cost && cost < Infinity;
}

export function createRun(findings: Findings, { random, timeIsUp, onProof }: RunSetting): Run {
  const { problem } = findings;
  const closeIfProven = (): void => {
    if (!isProven(findings.bound, findings.cost)) return;
    findings.close();
    onProof?.();
  };
  return {
    random,
    shouldStop: () => findings.isClosed || findings.bound === Infinity || timeIsUp(),
    best: () => (findings.cost < Infinity ? findings.plan() : undefined),
    bestCost: () => findings.cost,
    offer(order) {
      const earliest = earliestStarts(problem, order);
      const excess = ruleExcess(problem, order, earliest);
      if (excess > findings.rank.excess) return;
      const plan = { ...timeLeniently(problem, order, earliest), excess };
      if (!outranks(plan, findings.rank)) return;
      const fault = excess === 0 && findFault(problem, plan);
      if (fault) throw new EngineFault(fault);
      findings.postPlan(plan);
      closeIfProven();
    },
    raiseBound(bound) {
      if (!(bound > findings.bound)) return;
      findings.postBound(Math.ceil(bound) + 0);
      closeIfProven();
    },
  };
}
