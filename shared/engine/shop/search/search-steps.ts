import type { Run, Steps } from '../../method';
import type { ShopProblem } from '../../shop-problem';
import { dispatchShop } from '../dispatch/dispatch';
import { Annealing, type Found } from './annealing';
import { ShopArrays } from './shop-arrays';
import { timeSnapshot, toSnapshot } from './snapshots';
import { TrialPlan } from './trial-plan';

const WORK_PER_OFFER_AND_JOB = 4000;
const FIRST_WORK = 1000;
const GROWTH = 1.5;
const HOT = 3;
const COLD = 0.1;

export function* searchSteps(problem: ShopProblem, run: Run): Steps {
  const shop = new ShopArrays(problem);
  const plan = new TrialPlan(shop);
  const annealing = new Annealing(plan, run.random);
  yield;
  let offered = { excess: Infinity, cost: Infinity, work: 0 };
  function offer({ snapshot, excess, cost }: Found): void {
    if (excess > offered.excess || (excess === offered.excess && cost >= offered.cost)) return;
    offered = { excess, cost, work: plan.work };
    const timed = timeSnapshot(shop, snapshot);
    if (timed.excess === 0) run.offerTimed(timed);
    else run.offer(timed.order, timed.machines);
  }
  for (let work = FIRST_WORK * shop.nodes; ; work *= GROWTH) {
    const known = run.best();
    annealing.start(
      known
        ? toSnapshot(shop, known, known.starts)
        : (annealing.best?.snapshot ?? toSnapshot(shop, dispatchShop(problem, 'edd'))),
    );
    const cooling = annealing.cool({ from: HOT, to: COLD, work });
    while (!cooling.next().done) {
      if (plan.work - offered.work > WORK_PER_OFFER_AND_JOB * shop.jobs) offer(annealing.best);
      yield;
    }
    offer(annealing.best);
    const timed = problem.goal === 'jit' && timeSnapshot(shop, annealing.best.snapshot);
    if (timed && timed.excess === 0) run.offerTimed(timed);
    yield;
  }
}
