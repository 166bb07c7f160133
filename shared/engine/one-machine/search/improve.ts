import type { Steps } from '../../method';
import type { Problem } from '../../problem';
import { commonDueSteps } from './common-due-search';
import type { Incumbent } from './incumbent';
import { IteratedSearch } from './iterated-search';
import { chooseParameters, type SearchParameters } from './parameters';
import { isVShaped } from './v-shape';
import { windowSteps } from './window-search';

/** Improves a plan under any goal that sums the jobs' costs. It may end once the plan costs nothing, and never before. */
export function improvementSteps(problem: Problem, incumbent: Incumbent): Steps {
  if (isVShaped(problem)) return commonDueSteps(problem, incumbent);
  const parameters = chooseParameters(problem);
  return (problem.jobs.length > parameters.mostJobs ? windowSteps : wholePlanSteps)(problem, incumbent, parameters);
}

function* wholePlanSteps(problem: Problem, incumbent: Incumbent, parameters: SearchParameters): Steps {
  const search = new IteratedSearch(problem, incumbent.best(), parameters, incumbent.random);
  while (incumbent.bestCost() > 0) {
    if (incumbent.bestCost() < search.best.cost) search.adopt(incumbent.best().order);
    search.advance();
    if (search.best.cost < incumbent.bestCost()) incumbent.offer(search.best.jobs);
    yield;
  }
}
