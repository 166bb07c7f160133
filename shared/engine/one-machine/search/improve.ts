import type { Steps } from '../../method';
import type { Problem } from '../../problem';
import { commonDueSteps } from './common-due-search';
import type { Incumbent } from './incumbent';
import { IteratedSearch } from './iterated-search';
import { chooseTactics, type Tactics } from './tactics';
import { isVShaped } from './v-shape';
import { windowSteps } from './window-search';

/** Improves a plan under any goal that sums the jobs' costs. It may end once the plan costs nothing, and never before. */
export function improvementSteps(problem: Problem, incumbent: Incumbent): Steps {
  if (isVShaped(problem)) return commonDueSteps(problem, incumbent);
  const tactics = chooseTactics(problem);
  return (problem.jobs.length > tactics.mostJobs ? windowSteps : wholePlanSteps)(problem, incumbent, tactics);
}

function* wholePlanSteps(problem: Problem, incumbent: Incumbent, tactics: Tactics): Steps {
  const search = new IteratedSearch(problem, incumbent.best(), tactics, incumbent.random);
  while (incumbent.bestCost() > 0) {
    if (incumbent.bestCost() < search.best.cost) search.adopt(incumbent.best().order);
    search.advance();
    if (search.best.cost < incumbent.bestCost()) incumbent.offer(search.best.order);
    yield;
  }
}
