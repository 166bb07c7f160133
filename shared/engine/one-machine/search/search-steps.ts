import type { Run, Steps } from '../../method';
import type { Order, Problem } from '../../problem';
import { firstSequenceSteps } from './first-sequences';
import { improvementSteps } from './improve';
import type { Incumbent } from './incumbent';
import { maxLatenessSteps, obeyRulesSteps } from './surrogate-goals';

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
  if (run.bestCost() === Infinity) yield* obeyRulesSteps(problem, run, sequences);

  const first = run.best();
  if (!first) return;
  const incumbent: Incumbent = {
    random: run.random,
    best: () => run.best() ?? first,
    bestCost: () => run.bestCost(),
    offer: (sequence) => run.offer(sequence),
  };
  yield* (problem.goal === 'max-lateness' ? maxLatenessSteps : improvementSteps)(problem, incumbent);
}
