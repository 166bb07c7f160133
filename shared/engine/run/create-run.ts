import { findFault } from '../checker/find-fault';
import { EngineFault } from '../engine-fault';
import type { Run } from '../method';
import type { RankedSolution } from '../outcome';
import type { Random } from '../random';
import { timeSequences } from '../timing';
import { PROOF_BYTES } from './memory';
import { outranks, type SharedBest } from './shared-best';

export interface RunSetting {
  readonly random: Random;
  readonly timeIsUp: () => boolean;
  readonly elapsedShare?: () => number;
  readonly memoryBytes?: number;
  /** Called the moment that this run makes the bound meet the plan. */
  readonly onProof?: () => void;
}

/** True if the bound has met the plan. Throws if it has passed it, which no true bound can. */
export function isProven(bound: number, cost: number): boolean {
  if (bound > cost) throw new EngineFault(`The lower bound ${bound} is above a checked plan's cost, ${cost}.`);
  return bound === cost && cost < Infinity;
}

export function createRun(
  known: SharedBest,
  { random, timeIsUp, elapsedShare = () => 0, onProof, memoryBytes = PROOF_BYTES }: RunSetting,
): Run {
  const { problem } = known;
  const closeIfProven = (): void => {
    if (!isProven(known.bound, known.cost)) return;
    known.close();
    onProof?.();
  };
  const keepIfBest = (plan: RankedSolution): void => {
    if (!outranks(plan, known.rank)) return;
    const fault = plan.excess === 0 && findFault(problem, plan);
    if (fault) throw new EngineFault(fault);
    known.postPlan(plan);
    closeIfProven();
  };
  return {
    random,
    memoryBytes,
    shouldStop: () => known.isClosed || known.bound === Infinity || timeIsUp(),
    elapsedShare,
    best: () => (known.cost < Infinity ? known.plan() : undefined),
    bestCost: () => known.cost,
    bound: () => known.bound,
    offer: (sequence, machines) => keepIfBest(timeSequences(problem, sequence, machines, known.rank.excess)),
    offerTimed: (solution) => keepIfBest({ ...solution, excess: 0 }),
    raiseBound(bound) {
      if (!(bound > known.bound)) return;
      known.postBound(Math.ceil(bound) + 0);
      closeIfProven();
    },
  };
}
