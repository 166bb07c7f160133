import type { Run } from '../../method';
import { dispatchShop } from '../dispatch/dispatch';
import { Annealing } from './annealing';
import { Offers } from './offers';
import type { Snapshot } from './sequencing';
import type { ShopArrays } from './shop-arrays';
import { toSnapshot } from './snapshots';
import { TrialPlan } from './trial-plan';

/** What the stages of one thread's search share. */
export class SearchState {
  readonly plan: TrialPlan;
  readonly annealing: Annealing;
  readonly offers: Offers;

  constructor(
    readonly shop: ShopArrays,
    readonly run: Run,
  ) {
    this.plan = new TrialPlan(shop);
    this.annealing = new Annealing(this.plan, run.random);
    this.offers = new Offers(shop, run);
  }

  /** It breaks rules if no thread has found a plan that keeps them all. */
  bestKnown(): Snapshot {
    const { shop } = this;
    const known = this.run.best();
    if (known) return toSnapshot(shop, known, known.starts);
    return this.annealing.best?.snapshot ?? toSnapshot(shop, dispatchShop(shop.problem, 'edd'));
  }
}
