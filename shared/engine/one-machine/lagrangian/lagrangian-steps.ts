import { changeoverRate, leastChangeoverCost, longestChangeovers } from '../changeovers';
import { timeWindows } from '../feasibility/time-windows';
import { costAt, toJobArrays, type JobArrays } from '../job-arrays';
import type { Run, Steps } from '../../method';
import { isPinned, type Problem } from '../../problem';
import { firstSteps, inTurns } from '../../steps';
import { batchSteps } from './batches/batch-steps';
import { slotCount, tightEnds, type EndWindows } from './end-windows';
import { findForcedPrecedences, hasForcedPrecedences, type Precedences } from './forced-precedence';
import { BoundTarget } from './bound-target';
import { limitsFor, type ProofLimits } from './limits';
import { linkForest } from './linked-ends';
import { routeSteps } from './ng-route/route-steps';
import { boundByPrices } from './price-bound';
import { FEWEST_FOR_PRICED_SEQUENCE, PricedSequences } from './priced-sequences';
import { Sublimation } from './sublimation';
import { timeKernel } from './preconditioner';
import type { TimePrices } from './time-prices';
import { finestTick, ticksToTry } from './tick-lengths';
import { TimeGrid } from './time-grid';

/** Tables over pairs of jobs stop here; larger problems get the price bound alone. */
const MOST_GRID_JOBS = 2000;
/** With changeovers, sublimation on a larger grid is so slow that it waits for the ng-routes to end. */
const MOST_PAIRS_WITH_CHANGEOVERS = 1_500_000;
const FEW_JOBS = 60;
/** Steps for sublimation: before it shares its time with the ng-routes, and on few jobs beside them. */
const [HEAD_START, SHORT_HEAD_START, SHORT_TRY] = [600, 150, 400];

/**
 * Raises the bound of a problem with a summed goal, until it meets the best plan or the limits allow no more.
 * Time prices give a first bound at any size; sublimation on ever finer grids and ng-routes take it from there.
 */
export function* lagrangianSteps(problem: Problem, run: Run, limits = limitsFor(run)): Steps {
  const jobs = toJobArrays(problem);
  const occupied = timeWindows(problem).length;
  const windows = tightEnds(problem, jobs);
  if (windows.earliest.some((end, job) => end > windows.latest[job])) return run.raiseBound(Infinity);
  const target = new BoundTarget(run, dearestPlan(problem, jobs, windows) + 1, leastChangeoverCost(problem));
  const isSmall = jobs.count <= MOST_GRID_JOBS;
  const forced =
    isSmall && hasForcedPrecedences(problem, jobs) ? yield* findForcedPrecedences(jobs, windows) : undefined;

  const forest = jobs.count > FEW_JOBS ? linkForest(problem, jobs) : [];
  const sequences = new PricedSequences(problem, run);
  function* tunePrices(span: number, periodsPerJob: number): Generator<void, TimePrices, void> {
    const effort = { span, periodsPerJob, forest };
    const tuned = yield* boundByPrices(jobs, occupied, windows, target, effort, (each) => sequences.offer(each));
    if (!target.isReached) yield* sequences.polish();
    return tuned;
  }
  let prices = yield* tunePrices(20, 1);
  if (problem.changeovers && jobs.count > FEW_JOBS && !target.isReached) {
    yield* batchSteps(problem, { jobs, occupied, windows, forest, prices }, target, run);
  }
  const routes = routeSteps(problem, jobs, windows, target.without(0), { ...run, memoryBytes: run.memoryBytes / 2 });
  if (target.isReached) return;
  const routesGoFirst = isSmall && problem.changeovers && pairsOnGrid(problem, windows) > MOST_PAIRS_WITH_CHANGEOVERS;
  if (routesGoFirst && jobs.count < FEWEST_FOR_PRICED_SEQUENCE) yield* routes;
  if (run.shouldStop()) return;
  if (!isSmall || finestTick(problem, windows, limits) > 1) prices = yield* tunePrices(60, 4);
  if (target.isReached || !isSmall) return;
  if (routesGoFirst) yield* routes;
  if (run.shouldStop()) return;

  const sublimations = sublimationSteps(problem, { jobs, windows, forced, prices, limits }, target, run);
  if (!suitsRoutes(problem)) return yield* sublimations;
  const isFew = jobs.count <= FEW_JOBS;
  if (isFew && problem.jobs.some((job) => job.after.length > 0))
    yield* inTurns(firstSteps(sublimations, SHORT_HEAD_START), routes);
  yield* firstSteps(sublimations, isFew || problem.changeovers ? SHORT_HEAD_START : HEAD_START);
  // On few jobs the ng-routes end in a proof too, so sublimation gets only a short try beside them.
  yield* inTurns(isFew ? firstSteps(sublimations, SHORT_TRY) : sublimations, routes);
  yield* sublimations;
}

/** Of a job and its end, or of two families at a tick. */
const pairsOnGrid = ({ jobs }: Problem, windows: EndWindows): number =>
  slotCount(windows) + Math.max(...windows.latest) * new Set(jobs.map((job) => job.family)).size ** 2;

/** Whether the problem has a rule that sublimation relaxes, or meets only late. */
const suitsRoutes = ({ jobs, changeovers, noIdle }: Problem): boolean =>
  changeovers !== undefined ||
  jobs.some((job) => job.after.length > 0 || job.duration === 0 || (noIdle && isPinned(job)));

interface Groundwork {
  readonly jobs: JobArrays;
  readonly windows: EndWindows;
  readonly forced: Precedences | undefined;
  readonly prices: TimePrices;
  readonly limits: ProofLimits;
}

function* sublimationSteps(problem: Problem, groundwork: Groundwork, target: BoundTarget, run: Run): Steps {
  const { jobs, windows, forced, prices, limits } = groundwork;
  const { jobValues, cheapestEnd } = prices;
  for (const tick of ticksToTry(problem, windows, limits)) {
    const grid = new TimeGrid(problem, jobs, windows, tick, forced);
    if (grid.count === 0 || grid.multiplierStep > 1) continue;
    const multipliers = Float64Array.of(...Array.from(grid.source, (job) => jobValues[job]), 0);
    const likelyEnds = Array.from(grid.source, (job) => cheapestEnd[job] / tick);
    const sublimation = new Sublimation(grid, timeKernel(grid.duration, likelyEnds), run, limits);
    yield* sublimation.prove(multipliers, target.without(grid.offset));
    if (run.shouldStop()) return;
    grid.source.forEach((job, index) => (jobValues[job] = multipliers[index]));
  }
}

function dearestPlan(problem: Problem, jobs: JobArrays, { earliest, latest }: EndWindows): number {
  return latest.reduce(
    (sum, end, job) => sum + Math.max(costAt(jobs, job, earliest[job]), costAt(jobs, job, end)),
    changeoverRate(problem) * longestChangeovers(problem).reduce((sum, time) => sum + time),
  );
}
