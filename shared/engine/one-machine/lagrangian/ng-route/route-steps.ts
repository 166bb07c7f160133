import type { Run, Steps } from '../../../method';
import { totalWork, type Problem } from '../../../problem';
import type { JobArrays } from '../../job-arrays';
import { beamSteps, MOST_JOBS } from '../../subset-labelling/cheapest-sequence';
import type { BoundTarget } from '../bound-target';
import type { EndWindows } from '../end-windows';
import { timeKernel } from '../preconditioner';
import { AveragedAscent } from './averaged-ascent';
import { firstGuess, type FirstGuess } from './first-guess';
import { JobMemory } from './job-memory';
import { NgRelaxation } from './ng-relaxation';
import { PathCompletions } from './path-completions';
import { PathModel } from './path-model';
import { PrecedencePrices, precedencePriceCount } from './precedence-prices';
import { FIRST_STAGE, nextStage, SECOND_STAGE, ticksFor, type Stage } from './stages';

const STAGES = 11;
const STEPS_FOR_A_PLAN = 500;
const FEWEST_SEARCHES = 30;
/** An exact search is expected to take this many times as long as the last, for each tick. */
const [SLOWING, SLOWING_AT_SAME_MEMORY] = [1.8, 1.4];
/** The share of the time limit that tuning on shorter ticks needs. */
const LEAST_TUNING = 0.05;
/** By rounding, for each job: half a tick of its own, and a little of its changeover. */
const TICKS_LOST = 0.6;
/** Changeovers tie the price of time together over long stretches. */
const KERNEL_REACH = 40;
/** Where an exact search takes less than this, the quick ones need no buckets; and then, neighbourhoods can be larger. */
const [CHEAP_WORK, TRIFLING_WORK] = [300_000, 100_000];
/** The labels that an exact search may keep for one tick, over all families and at most for each. */
const [EXACT_LABELS, EXACT_WIDTH] = [4000, 250];
/** Without changeovers, paths gain little by repeats, and this many labels over all ticks give about the same bound. */
const PLAIN_LABELS = 600_000;

/**
 * The ng-route relaxation of vehicle routing, for the rules that successive sublimation relaxes too
 * far. In each stage quick searches tune the multipliers and the neighbourhoods, and one exact search gives the bound.
 * On a small problem, that search also guides the programme over subsets.
 */
export function* routeSteps(
  problem: Problem,
  jobs: JobArrays,
  windows: EndWindows,
  target: BoundTarget,
  run: Run,
): Steps {
  if (ticksFor(problem, windows, FIRST_STAGE, run.memoryBytes) === undefined) return;
  // Tuning aims at a plan's cost, so it goes astray without one.
  for (let waited = 0; waited < STEPS_FOR_A_PLAN && run.bestCost() === Infinity; waited++) yield;
  const guess = yield* firstGuess(problem, jobs, windows, run, target.value);
  const routes = new Routes(problem, guess, target, run);
  let last: OnTicks | undefined;
  const onTicks = (tick: number): OnTicks => {
    if (tick === last?.model.tick) return last;
    const model = new PathModel(problem, jobs, windows, tick);
    return (last = { model, precedence: new PrecedencePrices(problem, model, guess.likelyEnds) });
  };
  for (let stage = FIRST_STAGE, done = 0; done < STAGES && !target.isReached; done++) {
    const ticks = ticksFor(problem, windows, stage, run.memoryBytes);
    if (ticks === undefined) return;
    const level = yield* routes.tune(
      onTicks(ticks.quick),
      stage,
      routes.latestStartOfBound(stage.isSharper, ticks.exact),
    );
    const bound = yield* routes.bound(onTicks(ticks.exact), stage);
    // On few jobs, the programme over subsets has the true lengths.
    const maySharpen =
      ticks.exact > 1 &&
      jobs.count > MOST_JOBS &&
      routes.latestStartOfBound(true, ticks.exact / 2) > run.elapsedShare() + LEAST_TUNING;
    const shortfall = {
      byBuckets: Math.abs(level - bound) / target.value,
      byCycles: 1 - level / target.value,
      isQuick: routes.isQuick,
      byRounding: maySharpen ? routes.lossByRounding(ticks.exact) / target.value : 0,
    };
    stage = done === 0 ? SECOND_STAGE : nextStage(stage, shortfall);
  }
}

/** The problem on one length of tick. */
interface OnTicks {
  readonly model: PathModel;
  readonly precedence: PrecedencePrices;
}

class Routes {
  /** The last tuning took far less than its stage allowed. */
  isQuick = false;
  private readonly memory: JobMemory;
  private readonly ascent: AveragedAscent;
  private readonly slope: Float64Array;
  /** Of the last exact search. */
  private exactWork = Infinity;
  /** The share of the time limit that it took, times its tick. */
  private exactEffort = 0;
  private priceAt: FirstGuess['priceAt'];

  constructor(
    private readonly problem: Problem,
    { multipliers, likelyEnds, occupied, priceAt }: FirstGuess,
    private readonly target: BoundTarget,
    private readonly run: Run,
  ) {
    const point = new Float64Array(multipliers.length + precedencePriceCount(problem));
    point.set(multipliers);
    const kernel = timeKernel(
      occupied.map((time) => time + 1),
      [...likelyEnds],
      KERNEL_REACH,
    );
    this.ascent = new AveragedAscent(point, multipliers.length, kernel);
    this.memory = new JobMemory(likelyEnds);
    this.slope = new Float64Array(point.length);
    this.priceAt = priceAt;
  }

  /** A multiplier is about what its job's time is worth, and a job loses part of a tick. */
  lossByRounding(tick: number): number {
    const { jobs } = this.problem;
    const worth = jobs.reduce((sum, _, job) => sum + Math.abs(this.ascent.point[job]), 0);
    return (TICKS_LOST * tick * worth * jobs.length) / totalWork(this.problem);
  }

  /** As a share of the time limit. An exact search that is cut short gives no bound, and so wastes its whole stage. */
  latestStartOfBound(isSharper: boolean, tick: number): number {
    return 1 - ((isSharper ? SLOWING_AT_SAME_MEMORY : SLOWING) * this.exactEffort) / tick;
  }

  /** Hurries so as to end by the share `until` of the time limit. Returns about what the quick searches came to. */
  *tune({ model, precedence }: OnTicks, stage: Stage, until: number): Generator<void, number, void> {
    const { ascent, memory, slope, target, run } = this;
    const shift =
      this.exactWork < CHEAP_WORK ? 0 : Math.max(0, Math.round(Math.log2(model.meanDuration / stage.bucketsPerJob)));
    const quick = new NgRelaxation(model, memory, precedence, { shift, width: stage.width, isExact: false });
    quick.takePrices(this.priceAt);
    const began = run.elapsedShare();
    // The clock counts only once more time has passed than is left, so a run that ends well within its limit is repeatable.
    const isShort = until < 2 * began;
    const timeSpent = (): number => (isShort ? (run.elapsedShare() - began) / Math.max(1e-9, until - began) : 0);
    let searches = 1;
    for (let progress = 0; progress < 1; searches++) {
      const value = yield* quick.evaluate(ascent.point, slope);
      if (value === Infinity) break;
      this.learnFrom(quick.path, stage);
      // Without a plan, the target is only a ceiling.
      const aim =
        run.bestCost() < Infinity ? target.value : Math.min(target.value, 1.2 * ascent.level + model.dearestTick);
      ascent.move(value, slope, Math.max(1, aim), stage.firstPace * (stage.lastPace / stage.firstPace) ** progress);
      const spent = Math.max(searches / stage.searches, quick.work / stage.work, timeSpent());
      progress = Math.min(searches / FEWEST_SEARCHES, spent);
    }
    if (shift > 0) this.priceAt = (time) => quick.priceAt(time);
    this.isQuick = 2 * quick.work < stage.work;
    return ascent.level;
  }

  *bound({ model, precedence }: OnTicks, stage: Stage): Generator<void, number, void> {
    const { problem, memory, target, run } = this;
    const point = this.ascent.result(target.value);
    const completions = model.count <= MOST_JOBS ? new PathCompletions(model, memory, precedence, point) : undefined;
    const labels = problem.changeovers ? EXACT_LABELS : Math.max(stage.width / 2, PLAIN_LABELS / (model.horizon + 1));
    const width = Math.min(EXACT_WIDTH, Math.ceil(labels / model.families));
    const exact = new NgRelaxation(model, memory, precedence, { shift: 0, width, isExact: true });
    const began = run.elapsedShare();
    const bound = yield* exact.evaluate(point, this.slope, completions?.read);
    this.exactEffort = (run.elapsedShare() - began) * model.tick;
    if (bound < Infinity) this.learnFrom(exact.path, stage);
    target.report(bound);
    this.exactWork = exact.work;
    if (completions && !target.isReached) yield* beamSteps(problem, run, completions, stage.beam);
    return bound;
  }

  private learnFrom(path: readonly number[], { neighbours }: Stage): void {
    const { jobs } = this.problem;
    this.memory.learnCycles(path, this.exactWork < TRIFLING_WORK ? 2 * neighbours : neighbours);
    if (path.length === jobs.length && new Set(path).size === jobs.length) this.run.offer(path);
  }
}
