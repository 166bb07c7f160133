import type { Method } from '../method';
import { searchSteps } from '../search/search-steps';

/** Iterated local search, for every goal and rule. It improves its plan until it is stopped, and proves nothing. */
export const search: Method = {
  name: 'search',
  title: 'Local search',
  exact: false,
  whyNot: () => undefined,
  solve(problem, run) {
    const steps = searchSteps(problem, run);
    while (!steps.next().done);
  },
};
