import type { Run } from '../method';
import type { Problem } from '../problem';
import { eddOrder } from './earliest-due-date';
import { mddOrder } from './modified-due-date';
import { wsptOrder } from './shortest-first';

/** Gives a slow exact method a plan to leave behind if it is stopped, and a cost to beat. */
export function offerRuleOrders(problem: Problem, run: Run): void {
  for (const orderOf of [eddOrder, mddOrder, wsptOrder]) run.offer(orderOf(problem));
}
