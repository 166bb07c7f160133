import type { Solution } from '../../outcome';
import { totalWork } from '../../problem';
import type { IndexedShop } from '../bounds/indexed-shop';
import { affordableWindows, isEmptyWindow, routeWindows } from '../bounds/time-windows';
import { delayCost } from '../timing/cost-of-ends';
import { pricedShop } from './resources';
import { startRange, type GridSetting } from './time-grid';

export interface SizedSetting extends GridSetting {
  /** At ticks of 1. */
  readonly cells: number;
  readonly meanDuration: number;
  /** About what a unit of delay costs an order. */
  readonly typicalRate: number;
}

function countCells({ priced, windows, horizon }: GridSetting): number {
  let cells = 0;
  for (const { clock } of priced.resources) cells += 2 * clock.workedAt(horizon);
  for (const mode of priced.modesOf.flat()) {
    const [first, last] = startRange(mode, windows);
    cells += Math.max(0, Math.min(last, mode.clock.workedAt(horizon)) - first);
  }
  return cells;
}

/** For the plans that cost less than this one. Nothing if there plainly are none. */
export function settingBelow(plan: Solution, shop: IndexedShop): SizedSetting | undefined {
  const { problem } = shop;
  const windows = affordableWindows(shop, routeWindows(shop), plan.cost - 1);
  if (problem.jobs.some((_, job) => isEmptyWindow(windows, job))) return undefined;
  const meanDuration = Math.max(1, totalWork(problem) / problem.jobs.length);
  // Prices are of no use beyond the end of a good plan.
  const horizon = Math.ceil(plan.starts.reduce((a, b) => Math.max(a, b)) + 2 * meanDuration);
  const setting = { shop, priced: pricedShop(shop), windows, horizon };
  return {
    ...setting,
    cells: countCells(setting),
    meanDuration,
    typicalRate: delayCost(problem, meanDuration) / meanDuration,
  };
}
