import type { Run, Steps } from '../../../method';
import type { Problem } from '../../../problem';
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
import { FIRST_STAGE, nextStage, SECOND_STAGE, tickFor, type Stage } from './stages';

const STAGES = 11;
const STEPS_FOR_A_PLAN = 500;
const FEWEST_SEARCHES = 30;
/** Changeovers tie the price of time together over long stretches. */
const KERNEL_REACH = 40;
/** Where an exact search takes less than this, the quick ones need no buckets; and then, neighbourhoods can be larger. */
const [CHEAP_WORK, TRIFLING_WORK] = [300_000, 100_000];
/** The labels that an exact search may keep for one tick, over all families and at most for each. */
const [EXACT_LABELS, EXACT_WIDTH] = [4000, 250];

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
  if (tickFor(problem, windows, FIRST_STAGE, run.memoryBytes) === undefined) return;
  // Tuning aims at a plan's cost, so it goes astray without one.
  for (let waited = 0; waited < STEPS_FOR_A_PLAN && run.bestCost() === Infinity; waited++) yield;
  const guess = yield* firstGuess(problem, jobs, windows, run, target.value);
  const routes = new Routes(problem, guess, target, run);
  let model: PathModel | undefined;
  for (let stage = FIRST_STAGE, done = 0; done < STAGES && !target.isReached; done++) {
    const tick = tickFor(problem, windows, stage, run.memoryBytes);
    if (tick === undefined) return;
    if (tick !== model?.tick) model = new PathModel(problem, jobs, windows, tick);
    const precedence = new PrecedencePrices(problem, model, guess.likelyEnds);
    const level = yield* routes.tune(model, precedence, stage);
    const bound = yield* routes.bound(model, precedence, stage);
    const shortfall = {
      byBuckets: Math.abs(level - bound) / target.value,
      byCycles: 1 - level / target.value,
      isQuick: routes.isQuick,
    };
    stage = done === 0 ? SECOND_STAGE : nextStage(stage, shortfall);
  }
}

class Routes {
  /** The last tuning took far less than its stage allowed. */
  isQuick = false;
  private readonly memory: JobMemory;
  private readonly ascent: AveragedAscent;
  private readonly slope: Float64Array;
  /** Of the last exact search. */
  private exactWork = Infinity;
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

  /** Returns about what the quick searches came to. */
  *tune(model: PathModel, precedence: PrecedencePrices, stage: Stage): Generator<void, number, void> {
    const { ascent, memory, slope, target, run } = this;
    const shift =
      this.exactWork < CHEAP_WORK ? 0 : Math.max(0, Math.round(Math.log2(model.meanDuration / stage.bucketsPerJob)));
    const quick = new NgRelaxation(model, memory, precedence, { shift, width: stage.width, isExact: false });
    quick.takePrices(this.priceAt);
    let searches = 1;
    for (let progress = 0; progress < 1; searches++) {
      const value = yield* quick.evaluate(ascent.point, slope);
      if (value === Infinity) break;
      this.learnFrom(quick.path, stage);
      // Without a plan, the target is only a ceiling.
      const aim =
        run.bestCost() < Infinity ? target.value : Math.min(target.value, 1.2 * ascent.level + model.dearestTick);
      ascent.move(value, slope, Math.max(1, aim), stage.firstPace * (stage.lastPace / stage.firstPace) ** progress);
      progress = Math.min(searches / FEWEST_SEARCHES, Math.max(searches / stage.searches, quick.work / stage.work));
    }
    if (shift > 0) this.priceAt = (time) => quick.priceAt(time);
    this.isQuick = 2 * quick.work < stage.work;
    return ascent.level;
  }

  *bound(model: PathModel, precedence: PrecedencePrices, stage: Stage): Generator<void, number, void> {
    const { problem, memory, target, run } = this;
    const point = this.ascent.result(target.value);
    const completions = model.count <= MOST_JOBS ? new PathCompletions(model, memory, precedence, point) : undefined;
    const width = Math.min(EXACT_WIDTH, Math.ceil(EXACT_LABELS / model.families));
    const exact = new NgRelaxation(model, memory, precedence, { shift: 0, width, isExact: true });
    const bound = yield* exact.evaluate(point, this.slope, completions?.read);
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
