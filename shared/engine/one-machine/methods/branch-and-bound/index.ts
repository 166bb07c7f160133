import type { Method } from '../../../method';
import { runSteps } from '../../../steps';
import { firstComplication, tooManyJobs } from '../complications';
import { offerRuleSequences } from '../offer-rule-sequences';
import { TailCuts } from './tail-cuts';
import { SearchTree } from './search-tree';

const MOST_JOBS = 250;

/**
 * Least total of costs that never fall with time, under `after` and deadlines. Rinnooy Kan, Lageweg and Lenstra.
 * Exponential time, O(n³) a node at worst.
 */
export const branchAndBound: Method = {
  name: 'branch-and-bound',
  title: 'Branch and bound (Rinnooy Kan, Lageweg and Lenstra)',
  exact: true,
  whyNot: (problem) =>
    problem.goal === 'max-lateness'
      ? 'This method adds up the costs of the jobs, and the goal here is the worst lateness.'
      : (firstComplication(problem, ['earlyCosts', 'changeovers', 'pins', 'releases']) ??
        tooManyJobs(problem, MOST_JOBS)),
  solve(problem, run) {
    offerRuleSequences(problem, run);
    runSteps(new SearchTree(problem, run, new TailCuts(problem)).steps(), run);
  },
};
