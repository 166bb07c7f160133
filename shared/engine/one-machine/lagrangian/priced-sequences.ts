import type { Run, Steps } from '../../method';
import type { Solution } from '../../outcome';
import { topologicalOrder } from '../../precedence';
import type { Problem } from '../../problem';
import { firstSteps } from '../../steps';
import { improvementSteps } from '../search/improve';
import { standInIncumbent } from '../search/surrogate-goals';
import { timeSequence } from '../timing/time-sequence';
import type { TimePrices } from './time-prices';

/** The search moves jobs only a short way in a large plan, so there the ends that prices pick are a better start. */
export const FEWEST_FOR_PRICED_SEQUENCE = 500;
/** The most that a short search is expected to save, as a share of the cost. */
const POLISH_GAIN = 0.1;
const POLISHING_STEPS_PER_JOB = 0.1;

/** Tries the sequences of the ends that time prices pick as plans. */
export class PricedSequences {
  /** The cheapest since the last polish. */
  private cheapest: Solution | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly run: Run,
  ) {}

  offer({ cheapestEnd }: Pick<TimePrices, 'cheapestEnd'>): void {
    const { problem, run } = this;
    if (problem.jobs.length < FEWEST_FOR_PRICED_SEQUENCE) return;
    const sequence = topologicalOrder(problem, (job) => cheapestEnd[job] - problem.jobs[job].duration / 2);
    const plan = timeSequence(problem, sequence);
    if (plan && plan.cost < (this.cheapest?.cost ?? Infinity)) this.cheapest = plan;
    if (plan && plan.cost < run.bestCost()) run.offer(sequence);
  }

  /**
   * A raw sequence from fine prices often loses to a searched one from coarse prices, though it leads to a better plan.
   * So one that has lost narrowly is searched for a while on its own.
   */
  *polish(): Steps {
    const { problem, run, cheapest } = this;
    this.cheapest = undefined;
    if (!cheapest || cheapest.cost <= run.bestCost() || (1 - POLISH_GAIN) * cheapest.cost > run.bestCost()) return;
    const search = improvementSteps(problem, standInIncumbent(problem, cheapest.order, run));
    yield* firstSteps(search, POLISHING_STEPS_PER_JOB * problem.jobs.length);
  }
}
