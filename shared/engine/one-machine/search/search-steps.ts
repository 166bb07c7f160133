import type { Run, Steps } from '../../method';
import type { Order, Problem } from '../../problem';
import { firstSteps, inTurns } from '../../steps';
import { timeSequence } from '../timing/time-sequence';
import { firstSequenceSteps } from './first-sequences';
import { improvementSteps } from './improve';
import type { Incumbent } from './incumbent';
import { packingSteps } from './pack-between-pins';
import { pricedStart } from './priced-start';
import { maxLatenessSteps, obeyRulesSteps, standInIncumbent } from './surrogate-goals';

/** Offers a first plan, finds one that obeys every rule if that one does not, and improves it for as long as it is run. */
export function* searchSteps(problem: Problem, run: Run): Steps {
  if (problem.presentOrder) run.offer(problem.presentOrder);
  const sequences: Order[] = [];
  yield* firstSequenceSteps(problem, (sequence) => {
    run.offer(sequence);
    if (run.bestCost() === Infinity) sequences.push(sequence);
  });
  if (problem.jobs.length === 1) return;
  if (problem.presentOrder) sequences.push(problem.presentOrder);
  yield* inTurns(packingSteps(problem, run), localSteps(problem, run, sequences));
}

function* localSteps(problem: Problem, run: Run, sequences: readonly Order[]): Steps {
  if (run.bestCost() === Infinity) yield* obeyRulesSteps(problem, run, sequences);
  const first = run.best();
  if (!first) return;
  const incumbent: Incumbent = {
    random: run.random,
    best: () => run.best() ?? first,
    bestCost: () => run.bestCost(),
    offer: (sequence) => run.offer(sequence),
  };
  if (problem.goal === 'max-lateness') return yield* maxLatenessSteps(problem, incumbent);
  // That start is dear until it has been searched for a while, so it gets that while on its own.
  const start = yield* pricedStart(problem, run);
  if (start && timeSequence(problem, start)) {
    yield* firstSteps(improvementSteps(problem, standInIncumbent(problem, start, run)), problem.jobs.length);
  }
  yield* improvementSteps(problem, incumbent);
}
