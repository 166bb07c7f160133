import type { Run, Steps } from '../../method';
import { totalWork } from '../../problem';
import type { Random } from '../../random';
import type { ParallelProblem } from './identical-machines';
import { PriorityList } from './priority-list';

const WORK_PER_STEP = 200_000;
/** In units of what an average job costs when it is late by an average duration. */
const [HOT, COLD, HOPELESS] = [0.08, 0.004, 0.3];
const [FIRST_TRIALS, MOST_TRIALS] = [200, 6000];
const HEAT_RANGE = 5;
const NEAR_PLACES = 12;
/** The shares of the changes that go any distance, and that come in pairs. */
const FAR_SHARE = 0.1;
const DOUBLE_SHARE = 0.2;

/** Swaps two jobs or moves one. Returns the other place. */
function change(list: Int32Array, place: number, reach: number, random: Random): number {
  const draw = random.fraction();
  const near = place + (1 + random.below(reach)) * (random.below(2) === 0 ? 1 : -1);
  const other = draw < FAR_SHARE || near < 0 || near >= list.length ? random.below(list.length) : near;
  const job = list[place];
  if (random.below(2) === 0) list[place] = list[other];
  else for (let at = place, step = other > place ? 1 : -1; at !== other; at += step) list[at] = list[at + step];
  list[other] = job;
  return other;
}

/** Simulated annealing on a priority list for identical machines. */
export class ListAnnealing {
  private readonly list: PriorityList;
  private readonly scale: number;
  private readonly reach: number;

  constructor(
    private readonly problem: ParallelProblem,
    private readonly run: Run,
  ) {
    const { jobs, machines } = problem;
    const duration = totalWork(problem) / jobs.length;
    this.list = new PriorityList(problem);
    this.scale = Math.max(
      1,
      jobs.reduce((sum, job) => sum + job.lateRate * duration + job.lateFee / 4, 0) / jobs.length,
    );
    this.reach = NEAR_PLACES + 2 * machines;
  }

  /** One cooling from this list, which offers what it finds. */
  *cool(from: ArrayLike<number>, hot: number, trialsPerJob: number): Steps {
    const { list, run } = this;
    const best = Int32Array.from(from);
    list.load(best);
    let [least, pause] = [list.cost, list.work + WORK_PER_STEP];
    for (let round = 0; round < trialsPerJob; round++) {
      const temperature = this.scale * hot * (COLD / hot) ** (round / trialsPerJob);
      for (let place = 0; place < best.length; place++) {
        if (!this.tryChange(place, temperature) || list.cost >= least) continue;
        least = list.cost;
        best.set(list.jobs);
      }
      if (list.work < pause && round + 1 < trialsPerJob) continue;
      pause = list.work + WORK_PER_STEP;
      if (least < run.bestCost()) this.problem.offer(best);
      yield;
    }
  }

  /** Now and then with a second change nearby, which may make up for the first. */
  private tryChange(place: number, temperature: number): boolean {
    const { list, reach } = this;
    const { random } = this.run;
    const other = change(list.trial, place, reach, random);
    let first = Math.min(place, other);
    let last = Math.max(place, other);
    if (random.fraction() < DOUBLE_SHARE) {
      const second = Math.min(list.jobs.length - 1, other + random.below(reach));
      const third = change(list.trial, second, reach, random);
      first = Math.min(first, second, third);
      last = Math.max(last, second, third);
    }
    const limit = -temperature * Math.log(1 - random.fraction());
    return list.keepIfWithin(first, last, limit, limit + HOPELESS * this.scale);
  }
}

/** Ever longer coolings from the best plan, some hot enough to choose anew which jobs are late. */
export function* listSearchSteps(problem: ParallelProblem, run: Run): Steps {
  const annealing = new ListAnnealing(problem, run);
  for (let trials = FIRST_TRIALS; ; trials = Math.min(MOST_TRIALS, 2 * trials)) {
    yield* annealing.cool(problem.bestList(), HOT * HEAT_RANGE ** (2 * run.random.fraction() - 1), trials);
  }
}
