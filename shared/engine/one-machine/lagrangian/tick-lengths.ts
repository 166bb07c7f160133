import { totalWork, type Problem } from '../../problem';
import { slotCount, type EndWindows } from './end-windows';
import type { ProofLimits } from './limits';

/** A grid this many times smaller than the limits allow is done with in a second or two. */
const QUICK = 16;
const REFINEMENT = 4;

/** The shortest tick whose grid fits the limits. */
export function finestTick(problem: Problem, windows: EndWindows, limits: ProofLimits): number {
  return Math.ceil(gridSize(problem, windows, limits));
}

/**
 * Tick lengths, longest first: a coarse grid gives a bound soon, and good multipliers for the next.
 * Each job loses half a tick on average, so there are none where that costs more than paths gain over prices.
 */
export function ticksToTry(problem: Problem, windows: EndWindows, limits: ProofLimits): number[] {
  const meanDuration = totalWork(problem) / problem.jobs.length;
  const size = gridSize(problem, windows, limits);
  const finest = Math.ceil(size);
  if (finest > Math.max(1, meanDuration / (problem.changeovers ? 4 : 40))) return [];
  const longest = Math.min(QUICK * size, meanDuration / 100);
  const ticks = [finest];
  for (let tick = REFINEMENT * size; tick <= longest; tick *= REFINEMENT) {
    if (tick >= 2 * ticks[0]) ticks.unshift(Math.round(tick));
  }
  return ticks;
}

/** The size of the exact grid, as a share of the limits. */
function gridSize({ jobs }: Problem, windows: EndWindows, limits: ProofLimits): number {
  const families = new Set(jobs.map((job) => job.family)).size;
  const horizon = windows.latest.reduce((last, end) => Math.max(last, end), 1);
  return Math.max(slotCount(windows) / limits.slots, (horizon * families) / limits.places);
}
