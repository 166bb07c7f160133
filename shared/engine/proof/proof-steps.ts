import { costAt, toJobArrays, type JobArrays } from '../job-arrays';
import type { Run, Steps } from '../method';
import { totalWork, type Problem } from '../problem';
import { leastChangeovers, tightenWindows } from '../windows';
import { allowedEnds, slotCount, type EndWindows } from './end-windows';
import { findForcedOrder, hasForcedOrder } from './forced-order';
import { Goalpost } from './goalpost';
import { PROOF_LIMITS, type ProofLimits } from './limits';
import { boundByPrices } from './price-bound';
import { Sublimation } from './sublimation';
import { timeKernel } from './time-kernel';
import { TimeGrid } from './time-grid';

/** Tables over pairs of jobs stop here; larger problems get the price bound alone. */
const MOST_GRID_JOBS = 2000;

/**
 * Raises the bound of a problem with a summed goal, until it meets the best plan or the limits allow no more.
 * Time prices give a first bound at any size; sublimation on the finest grid that fits takes it from there.
 */
export function* proofSteps(problem: Problem, run: Run, limits: ProofLimits = PROOF_LIMITS): Steps {
  const jobs = toJobArrays(problem);
  const occupied = leastChangeovers(problem).map((changeover, job) => changeover + jobs.duration[job]);
  const windows = tightEnds(problem, jobs);
  if (windows.earliest.some((end, job) => end > windows.latest[job])) return run.raiseBound(Infinity);
  const goalpost = new Goalpost(run, dearestPlan(jobs, windows) + 1);
  const isSmall = jobs.count <= MOST_GRID_JOBS;
  const forcedOrder = isSmall && hasForcedOrder(problem, jobs) ? yield* findForcedOrder(jobs, windows) : undefined;

  let prices = yield* boundByPrices(jobs, occupied, windows, goalpost, { span: 20, periodsPerJob: 1 });
  if (!goalpost.isReached && (!isSmall || finestTick(problem, windows, limits) > 1)) {
    prices = yield* boundByPrices(jobs, occupied, windows, goalpost, { span: 60, periodsPerJob: 4 });
  }
  if (goalpost.isReached || !isSmall) return;

  // Each job loses half a tick on average. Past this, that costs more than paths gain over prices.
  const longestUsefulTick = totalWork(problem) / jobs.count / (problem.changeovers ? 4 : 40);
  const tick = finestTick(problem, windows, limits);
  if (tick > Math.max(1, longestUsefulTick)) return;
  const grid = new TimeGrid(problem, jobs, windows, tick, forcedOrder);
  if (grid.count === 0 || grid.multiplierStep > 1) return;
  const multipliers = Float64Array.of(...Array.from(grid.source, (job) => prices.jobValues[job]), 0);
  const likelyEnds = Array.from(grid.source, (job) => prices.cheapestEnd[job] / tick);
  const sublimation = new Sublimation(grid, timeKernel(grid.duration, likelyEnds), run, limits);
  yield* sublimation.prove(multipliers, goalpost.without(grid.offset));
}

/** The allowed ends, less those that `after` and changeovers rule out. */
function tightEnds(problem: Problem, jobs: JobArrays): EndWindows {
  const { earliest, latest } = allowedEnds(jobs);
  tightenWindows(problem).jobs.forEach((job, index) => {
    earliest[index] = job.release + job.duration;
    latest[index] = Math.min(latest[index], job.deadline);
  });
  return { earliest, latest };
}

function dearestPlan(jobs: JobArrays, { earliest, latest }: EndWindows): number {
  return latest.reduce((sum, end, job) => sum + Math.max(costAt(jobs, job, earliest[job]), costAt(jobs, job, end)), 0);
}

function finestTick({ jobs }: Problem, windows: EndWindows, limits: ProofLimits): number {
  const families = new Set(jobs.map((job) => job.family)).size;
  const horizon = windows.latest.reduce((last, end) => Math.max(last, end), 1);
  return Math.ceil(Math.max(slotCount(windows) / limits.slots, (horizon * families) / limits.places));
}
