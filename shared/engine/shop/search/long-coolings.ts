import type { Run, Steps } from '../../method';
import type { Found } from './annealing';
import type { SearchState } from './search-state';

/** The first cooling's work for each node, and how many times as long each later one is. */
const [FIRST_WORK, GROWTH] = [1500, 6];
/** In units of the objective's scale. A cooling with `AMPLE_WORK` for each node starts from `HOT`, a shorter one lower. */
const [HOT, COLD, AMPLE_WORK] = [0.35, 0.04, 50_000];
/** A plan that follows the prices anneals to a better one than another that is this much cheaper for now. */
const PRICED_ALLOWANCE = 1.1;
/** One that misses a pin or a deadline is worth mending if it costs no more than this share of the best plan. */
const BROKEN_ALLOWANCE = 0.8;

export interface Coolings {
  /** The share of the run's time by which they end. */
  readonly untilShare: number;
  readonly hottest?: number;
  /** A start in place of the best plan, for as long as it is promising. */
  readonly start?: Found;
}

function isPromising(found: Found | undefined, run: Run, isLast: boolean): boolean {
  if (found?.excess === 0) return found.cost < PRICED_ALLOWANCE * run.bestCost();
  return found !== undefined && !isLast && found.cost < BROKEN_ALLOWANCE * run.bestCost();
}

/** Each cooling starts from the best plan. The last is stretched to end with the time. */
export function* coolEverLonger(state: SearchState, { untilShare, hottest = 1, start }: Coolings): Steps {
  const { plan, run, shop, annealing, offers } = state;
  for (let work = FIRST_WORK * shop.nodes, workInAll = Infinity; ; work *= GROWTH) {
    const [began, share] = [plan.work, run.elapsedShare()];
    const timeLeft = untilShare - 0.01 - 2 * offers.timeShare - share;
    if (timeLeft <= 0.01) return;
    const isLast = work * (1 + GROWTH) > workInAll * timeLeft;
    if (isLast) work = workInAll * timeLeft;
    const progress = (): number =>
      Math.max(isLast ? 0 : (plan.work - began) / work, (run.elapsedShare() - share) / timeLeft);
    const hot = Math.min(hottest, HOT * (work / shop.nodes / AMPLE_WORK) ** 0.4);
    if (!isPromising(start, run, isLast)) start = undefined;
    annealing.start(start?.snapshot ?? state.bestKnown());
    yield* offers.during(annealing.cool({ from: hot, to: Math.min(hot / 2, COLD), progress }), annealing);
    if (isLast) return;
    start &&= annealing.best;
    workInAll = (plan.work - began) / (run.elapsedShare() - share);
  }
}

/** For whatever time is left. */
export function* stayCold(state: SearchState): Steps {
  const { annealing, offers } = state;
  annealing.start(state.bestKnown());
  yield* offers.during(annealing.cool({ from: COLD / 2, to: COLD / 2, progress: () => 0 }), annealing);
}
