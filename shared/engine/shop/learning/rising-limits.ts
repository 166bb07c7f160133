import type { Run, Steps } from '../../method';
import { cheapBound } from '../bounds/cheap-bound';
import type { IndexedShop } from '../bounds/indexed-shop';
import { RisingCeiling } from '../bounds/rising-ceiling';
import { costOfEnds } from '../timing/cost-of-ends';
import { disjunctiveModel } from './disjunctive-model';
import { LearningSearch } from './learning-search';

const WORK_PER_STEP = 200_000;
const SLIGHT_WORK = 2_000_000;
/** A limit that takes this many times the work of the one before is out of reach. */
const PATIENCE = 25;
/** The share of the memory for the nogoods' records. The rest is for their watches, and for arrays that double. */
const RECORD_SHARE = 1 / 8;

function offerPlan({ problem, modes, topological }: IndexedShop, search: LearningSearch, run: Run): void {
  const ends = Float64Array.from(modes, ({ job, duration }) => search.startOf(job) + duration);
  const order = [...topological].sort((a, b) => search.startOf(a) - search.startOf(b) || ends[a] - ends[b]);
  run.offerTimed({
    order,
    machines: order.map((job) => modes[job].machine),
    starts: order.map((job) => search.startOf(job)),
    cost: costOfEnds(problem, ends),
  });
}

/** Raises the bound past the search's limit, unless another method does so first or the work passes `mostWork`. */
function* refute(shop: IndexedShop, search: LearningSearch, run: Run, mostWork: number): Steps {
  while (run.bound() <= search.limit && run.bound() < run.bestCost() && search.work < mostWork) {
    // The first plan shows which limits are worth trying.
    if (search.limit === Infinity && run.bestCost() < Infinity) return;
    search.lowerLimit(run.bestCost() - 1);
    const result = search.advance(WORK_PER_STEP);
    if (result === 'refuted') return run.raiseBound(search.limit + 1);
    if (result === 'found') offerPlan(shop, search, run);
    yield;
  }
}

/**
 * Lazy clause generation (Ohrimenko, Stuckey and Codish) for a shop that `isDisjunctive`. It refutes ever higher limits
 * on the cost, each of which raises the bound. Unless it `mayGiveUp`, it ends by proving the best plan optimal, or that
 * there is none. Exponential time: ten orders on ten machines take seconds.
 */
export function* learningSteps(shop: IndexedShop, run: Run, mayGiveUp = false): Steps {
  const model = disjunctiveModel(shop);
  run.raiseBound(cheapBound(shop.problem));
  const ceiling = new RisingCeiling(run, SLIGHT_WORK);
  while (run.bound() < run.bestCost()) {
    const search = new LearningSearch(shop, model, RECORD_SHARE * run.memoryBytes);
    search.lowerLimit(ceiling.next() - 1);
    const mostWork = mayGiveUp ? PATIENCE * ceiling.lastWork : Infinity;
    yield* refute(shop, search, run, mostWork);
    if (search.work >= mostWork) return;
    if (!search.isRefuted) continue;
    ceiling.reachedWith(search.work);
    yield;
  }
}
