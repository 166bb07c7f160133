import type { Steps } from '../../method';
import { pricedStarts } from '../lagrangian/priced-starts';
import type { Found } from './annealing';
import { Population } from './population';
import type { SearchState } from './search-state';
import type { Snapshot } from './sequencing';
import { suitsTabuSearch, TabuSearch } from './tabu-search';

const MEMBERS = 12;
/** For each node. */
const [COOLING_WORK, TABU_ITERATIONS] = [2500, 10];
/** In units of the objective's scale. */
const [NEW_HOT, CHILD_HOT, COLD] = [1.5, 0.6, 0.15];
/** How far apart members must be at first; see `Population.add`. It falls to nothing with the time. */
const SPACING = 0.4;
/** Until this share of the time, threads keep their populations apart, so that they try different things. */
const SHARING_FROM = 0.6;
const PRICING_TIME_SHARE = 0.1;

function* cool({ plan, shop, annealing }: SearchState, start: Snapshot, hot: number): Generator<void, Found, void> {
  annealing.start(start);
  const [began, work] = [plan.work, COOLING_WORK * shop.nodes];
  const heat = shop.problem.goal === 'jit' ? 0.8 : 1;
  yield* annealing.cool({ from: heat * hot, to: heat * COLD, progress: () => (plan.work - began) / work }, work);
  return annealing.best;
}

/** Fills a population with plans that follow the time prices loosely, and then breeds. Each plan is improved for a short while. */
export function* memeticSearchSteps(state: SearchState): Steps {
  const { plan, run, shop, offers } = state;
  const population = new Population(shop, run.random, MEMBERS);
  const tabu = suitsTabuSearch(shop) ? new TabuSearch(shop, run.random) : undefined;

  function* admit(start: Snapshot): Steps {
    add(yield* tabu ? tabu.improve(start, TABU_ITERATIONS * shop.nodes) : cool(state, start, CHILD_HOT));
  }
  function add(best: Found): void {
    // Only under `jit` can the exact timing be cheaper than the search's own.
    const rank = shop.problem.goal === 'jit' ? offers.offer(best) : best;
    offers.offerIfBetter(best);
    plan.load(best.snapshot);
    const ends = plan.heads.end.slice(0, shop.nodes);
    population.add({ ...best, ...rank, ends }, SPACING * (1 - run.elapsedShare()));
  }

  yield* admit(state.bestKnown());
  const ends = plan.heads.end.slice(0, shop.jobs);
  const times = (yield* pricedStarts(shop.problem, run, run.elapsedShare() + PRICING_TIME_SHARE)) ?? ends;
  while (!population.isFull) {
    const found = yield* cool(state, population.scattered(state.bestKnown(), times), NEW_HOT);
    if (tabu) yield* admit(found.snapshot);
    else add(found);
  }
  for (;;) {
    const isOutdone = run.elapsedShare() > SHARING_FROM && run.bestCost() < population.leastCost;
    yield* admit(isOutdone ? state.bestKnown() : population.child());
    // A tabu search that has no move to make takes no step of its own.
    if (tabu) yield;
  }
}
