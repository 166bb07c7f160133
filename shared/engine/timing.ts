import { ruleExcess } from './one-machine/timing/broken-rules';
import { earliestStarts } from './one-machine/timing/earliest-starts';
import { timeLeniently } from './one-machine/timing/lenient-timing';
import type { RankedSolution } from './outcome';
import type { Order, Problem } from './problem';
import { isShop } from './shop-problem';
import { timeShopSequences } from './shop/timing/time-sequences';

const REJECTED: RankedSolution = { order: [], starts: [], cost: Infinity, excess: Infinity };

/**
 * The best timing of any sequences, even ones that break rules: those are then missed by as little as the sequences
 * allow. Sequences that miss them by more than `mostExcess` are not worth timing, and may come back empty.
 */
export function timeSequences(
  problem: Problem,
  sequence: Order,
  machines: ArrayLike<number> = [],
  mostExcess = Infinity,
): RankedSolution {
  if (isShop(problem)) return timeShopSequences(problem, sequence, machines);
  const earliest = earliestStarts(problem, sequence);
  const excess = ruleExcess(problem, sequence, earliest);
  return excess > mostExcess ? REJECTED : { ...timeLeniently(problem, sequence, earliest), excess };
}
