import type { Run, Steps } from '../../method';
import { outranks, type Rank } from '../../run/shared-best';
import type { Found } from './annealing';
import type { ShopArrays } from './shop-arrays';
import { timeSnapshot } from './snapshots';

/** Timing a plan exactly costs as much as thousands of trials, so a search offers only once in so many steps for each job. */
const STEPS_PER_JOB = 0.03;

/** Hands a search's plans to the run. */
export class Offers {
  /** The share of the run's time that the last offer took. */
  timeShare = 0;
  /** A plan that costs this much or more is not offered. */
  ceiling = Infinity;
  private offered: Rank = { excess: Infinity, cost: Infinity };
  private steps = 0;

  constructor(
    private readonly shop: ShopArrays,
    private readonly run: Run,
  ) {}

  /** Times the plan exactly, and returns its rank then. */
  offer({ snapshot, excess, cost }: Found): Rank {
    const { run } = this;
    const began = run.elapsedShare();
    const timed = timeSnapshot(this.shop, snapshot);
    if (timed.excess > 0) run.offer(timed.order, timed.machines);
    else if (timed.cost < this.ceiling) run.offerTimed(timed);
    if (outranks({ excess, cost }, this.offered)) this.offered = { excess, cost };
    [this.steps, this.timeShare] = [0, run.elapsedShare() - began];
    return { excess, cost: timed.excess === 0 ? timed.cost : cost };
  }

  offerIfBetter(found: Found | undefined): void {
    if (found && outranks(found, this.offered)) this.offer(found);
  }

  /** Does the work, and offers the best plan now and then, and at the end. */
  *during(work: Steps, source: { readonly best?: Found }): Steps {
    for (const step of work) {
      if (++this.steps > STEPS_PER_JOB * this.shop.jobs) this.offerIfBetter(source.best);
      yield step;
    }
    this.offerIfBetter(source.best);
    yield;
  }
}
